package dev.bricard.kernel.exchange.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;

/** A text DXF: a line with a group code, then a line with its value. Lines may end in any of the usual ways. */
final class TextTags extends Tags {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final int LAST_CODE = 1071;
    private static final int MOST_QUOTED = 24;

    private final boolean isUnicode;
    private final char lineEnd;
    private int blankLines;
    private int next;

    private TextTags(byte[] file, int start, boolean isUnicode) {
        super(file);
        this.isUnicode = isUnicode;
        lineEnd = find('\n', 0) < file.length ? '\n' : '\r';
        for (next = start; next < file.length && isBlank(next); next++) {
            blankLines += file[next] == lineEnd ? 1 : 0;
        }
    }

    /** An editor may have put a byte-order mark first. */
    static TextTags of(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, 3), ISO_8859_1);
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return new TextTags(new String(file, UTF_16).getBytes(UTF_8), 0, true);
        }
        boolean isMarked = head.equals("\u00ef\u00bb\u00bf");
        return new TextTags(file, isMarked ? head.length() : 0, isMarked);
    }

    @Override
    boolean readNext() {
        int end = endOfText(next);
        int code = code(next, end);
        if (code < 0 && !isBlankFrom(next)) {
            String found = new String(file, next, Math.min(end - next, MOST_QUOTED), UTF_8).trim();
            throw bad((size() == 0 ? "This is not a DXF file. Line " : "Line ") + (line(size()) - 1)
                    + " should hold a group code, and holds \"" + found + "\".");
        }
        if (code < 0 || end + 1 >= file.length) {
            return false;
        }
        add(code, end + 1);
        next = Math.min(endOfText(end + 1) + 1, file.length);
        return true;
    }

    @Override
    double number(int index) {
        String word = word(index);
        double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw bad("Line " + line(index) + " should hold a finite number, and holds \""
                    + word.substring(0, Math.min(word.length(), MOST_QUOTED)) + "\"."
                    + (word.contains(",") ? " DXF writes decimals with a point." : ""));
        }
        return value;
    }

    @Override
    String place(int index) {
        return "line " + line(index);
    }

    @Override
    int endOfText(int offset) {
        return find(lineEnd, offset);
    }

    @Override
    boolean isUnicode() {
        return isUnicode;
    }

    private int line(int index) {
        return blankLines + 2 * index + 2;
    }

    /** Negative if the line holds none. */
    private int code(int start, int end) {
        int code = -1;
        for (int i = start; i < end; i++) {
            if (file[i] >= '0' && file[i] <= '9' && (code < 0 || !isBlank(i - 1)) && code <= LAST_CODE) {
                code = 10 * Math.max(code, 0) + file[i] - '0';
            } else if (!isBlank(i)) {
                return -1;
            }
        }
        return code <= LAST_CODE ? code : -1;
    }

    private int find(char wanted, int start) {
        int at = start;
        while (at < file.length && file[at] != wanted) {
            at++;
        }
        return at;
    }

    private boolean isBlankFrom(int start) {
        int at = start;
        while (at < file.length && isBlank(at)) {
            at++;
        }
        return at == file.length;
    }

    /** Control characters count, such as the Ctrl-Z with which DOS ends a file. */
    private boolean isBlank(int offset) {
        return file[offset] > 0 && file[offset] <= ' ';
    }
}
