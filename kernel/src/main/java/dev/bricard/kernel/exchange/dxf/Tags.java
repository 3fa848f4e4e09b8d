package dev.bricard.kernel.exchange.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bricard.kernel.linalg.IntList;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.Arrays;

/** The pairs of a group code and a value that a DXF file is made of. A value stays in the file until it is asked for. */
abstract sealed class Tags permits TextTags, BinaryTags {
    private static final int TAGS_PER_CHECK = 4096;
    private static final int LONGEST_TEXT = 1000;

    final byte[] file;
    private final IntList codes = new IntList();
    private final IntList offsets = new IntList();

    Tags(byte[] file) {
        this.file = file;
    }

    /** Reads up to the tag EOF, or else to the end of the file. */
    static Tags of(byte[] file, Budget budget) {
        if (new String(file, 0, Math.min(file.length, 4), ISO_8859_1).equals("AC10")) {
            throw bad("This is a DWG file. Save it as DXF first.");
        }
        Tags tags = BinaryTags.isBinary(file) ? new BinaryTags(file) : TextTags.of(file);
        while (tags.readNext() && !tags.endsWithEof()) {
            if (tags.size() % TAGS_PER_CHECK == 0) {
                budget.check();
            }
        }
        return tags;
    }

    static Refusal bad(String sentence) {
        return new Refusal(Refusal.Reason.BAD_VALUE, "", "data", sentence);
    }

    /** Adds one tag. False if the file holds no further whole one. */
    abstract boolean readNext();

    /** Refuses a value that is not a finite number. */
    abstract double number(int index);

    /** Where the value is, for a sentence. */
    abstract String place(int index);

    /** Where the text that starts at an offset ends. */
    abstract int endOfText(int offset);

    /** Whether the file is marked as Unicode, whatever its header says. */
    boolean isUnicode() {
        return false;
    }

    final int size() {
        return codes.size();
    }

    final int code(int index) {
        return codes.get(index);
    }

    final int offset(int index) {
        return offsets.get(index);
    }

    final void add(int code, int offset) {
        codes.add(code);
        offsets.add(offset);
    }

    final byte[] bytes(int index) {
        int end = endOfText(offset(index));
        if (end - offset(index) > LONGEST_TEXT) {
            throw bad("The value at " + place(index) + " is longer than the limit of " + LONGEST_TEXT + " bytes.");
        }
        return Arrays.copyOfRange(file, offset(index), end);
    }

    /** A value that is ASCII in every code page. */
    final String word(int index) {
        return new String(bytes(index), ISO_8859_1).trim();
    }

    private boolean endsWithEof() {
        return code(size() - 1) == 0 && word(size() - 1).equals("EOF");
    }
}
