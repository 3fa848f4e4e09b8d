package dev.bricard.kernel.exchange.dxf;

import dev.bricard.kernel.exchange.dxf.Contents.Block;
import dev.bricard.kernel.linalg.Vec3;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An INSERT: a block, scaled, turned and moved, once or in rows and columns. */
record BlockReference(Item item, Block block) {
    long copies() {
        return columns() * rows();
    }

    /** Where each copy puts the block's own coordinates. Rows and columns are turned, and not scaled. */
    Stream<Placement> placements(Placement outer) {
        Placement array =
                outer.of(Placement.ofPlane(item)).movedTo(item.point(10)).turned(item.number(50, 0));
        Placement copy = Placement.scaling(item.number(41, 1), item.number(42, 1), item.number(43, 1))
                .movedTo(block.base().times(-1));
        long columns = columns();
        Vec3 across = Vec3.X.times(item.number(44, 0));
        Vec3 up = Vec3.Y.times(item.number(45, 0));
        return LongStream.range(0, copies()).mapToObj(i -> {
            long row = i / columns;
            return array.movedTo(across.times((double) (i % columns)).plus(up.times((double) row)))
                    .of(copy);
        });
    }

    private long columns() {
        return count(70, 44);
    }

    private long rows() {
        return count(71, 45);
    }

    /** Copies with no spacing would lie on each other. */
    private long count(int code, int spacingCode) {
        return item.number(spacingCode, 0) == 0 ? 1 : Math.max(1, item.whole(code, 1));
    }
}
