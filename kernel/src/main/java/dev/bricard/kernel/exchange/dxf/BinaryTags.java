package dev.bricard.kernel.exchange.dxf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A binary DXF, in which the group code says how long the value is. R12 has codes of one byte, and later files two. */
final class BinaryTags extends Tags {
    private static final byte[] SENTINEL = "AutoCAD Binary DXF\r\n\u001a\0".getBytes(US_ASCII);

    /** In R12, this says that a code of two bytes follows. */
    private static final int ESCAPE = 255;

    /** The types of value, each with the first and last code of its ranges. Any other code holds text. */
    private enum Type {
        DOUBLE(10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059),
        BYTE(290, 299),
        SHORT(60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070),
        INT(90, 99, 420, 429, 440, 459, 1071, 1071),
        LONG(160, 169),
        CHUNK(310, 319, 1004, 1004),
        TEXT;

        @SuppressWarnings("ImmutableEnumChecker") // never written
        private final int[] ranges;

        Type(int... ranges) {
            this.ranges = ranges;
        }

        static Type of(int code) {
            for (Type type : values()) {
                for (int i = 0; i < type.ranges.length; i += 2) {
                    if (type.ranges[i] <= code && code <= type.ranges[i + 1]) {
                        return type;
                    }
                }
            }
            return TEXT;
        }
    }

    private final ByteBuffer buffer;
    private final boolean hasShortCodes;

    BinaryTags(byte[] file) {
        super(file);
        buffer = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(SENTINEL.length);
        // The first code is 0, and its value is SECTION.
        hasShortCodes = file.length > SENTINEL.length + 1 && file[SENTINEL.length + 1] != 0;
    }

    static boolean isBinary(byte[] file) {
        return Arrays.equals(Arrays.copyOf(file, SENTINEL.length), SENTINEL) && file.length >= SENTINEL.length;
    }

    @Override
    boolean readNext() {
        // Even the last tag, EOF, is longer than any code with the first byte of its value.
        if (buffer.remaining() < 4) {
            return false;
        }
        int code = hasShortCodes ? Byte.toUnsignedInt(buffer.get()) : ESCAPE;
        if (code == ESCAPE) {
            code = Short.toUnsignedInt(buffer.getShort());
        }
        int offset = buffer.position();
        int length = switch (Type.of(code)) {
            case BYTE -> Byte.BYTES;
            case SHORT -> Short.BYTES;
            case INT -> Integer.BYTES;
            case DOUBLE, LONG -> Long.BYTES;
            case CHUNK -> 1 + Byte.toUnsignedInt(file[offset]);
            case TEXT -> 1 + endOfText(offset) - offset;
        };
        if (length > buffer.remaining()) {
            return false;
        }
        add(code, offset);
        buffer.position(offset + length);
        return true;
    }

    @Override
    double number(int index) {
        double value = switch (Type.of(code(index))) {
            case DOUBLE -> buffer.getDouble(offset(index));
            case SHORT -> buffer.getShort(offset(index));
            default -> Double.NaN; // nothing that is imported has another type
        };
        if (!Double.isFinite(value)) {
            throw bad("The value at " + place(index) + " should be a finite number, and is " + value + ".");
        }
        return value;
    }

    @Override
    String place(int index) {
        return "byte " + offset(index);
    }

    @Override
    int endOfText(int offset) {
        int end = offset;
        while (end < file.length && file[end] != 0) {
            end++;
        }
        return end;
    }
}
