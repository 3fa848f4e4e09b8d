package dev.bricard.kernel.exchange.dxf;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The tags from one with the code 0, which names a type, up to the next. */
record Item(Tags tags, int start, int end) {
    /** A point's y has a code so much above that of its x, and its z as much again. */
    static final int NEXT_AXIS = 10;

    String type() {
        return tags.word(start);
    }

    String place() {
        return tags.place(start);
    }

    /** The index of the first tag with a code, or -1. */
    int find(int code) {
        for (int i = start; i < end; i++) {
            if (tags.code(i) == code) {
                return i;
            }
        }
        return -1;
    }

    double number(int code, double absent) {
        int index = find(code);
        return index < 0 ? absent : tags.number(index);
    }

    /** Gives the entity up if it lacks the code. */
    double number(int code) {
        if (find(code) < 0) {
            throw Unusable.broken("It lacks the group code " + code + ".");
        }
        return number(code, 0);
    }

    int whole(int code, int absent) {
        return (int) number(code, absent);
    }

    boolean hasFlag(int mask) {
        return (whole(70, 0) & mask) != 0;
    }

    Vec3 point(int code) {
        return new Vec3(number(code), number(code + NEXT_AXIS), number(code + 2 * NEXT_AXIS, 0));
    }

    Vec3 point(int code, Vec3 absent) {
        return find(code) < 0 ? absent : point(code);
    }

    List<Double> numbers(int code) {
        return indices(code).mapToObj(tags::number).toList();
    }

    /** The runs of tags that each start with a code, such as the vertices of a polyline. */
    List<Item> runs(int code) {
        int[] starts = indices(code).toArray();
        List<Item> runs = new ArrayList<>(starts.length);
        for (int i = 0; i < starts.length; i++) {
            runs.add(new Item(tags, starts[i], i + 1 < starts.length ? starts[i + 1] : end));
        }
        return runs;
    }

    List<Vec3> points(int code) {
        return runs(code).stream().map(run -> run.point(code)).toList();
    }

    private IntStream indices(int code) {
        return IntStream.range(start, end).filter(i -> tags.code(i) == code);
    }
}
