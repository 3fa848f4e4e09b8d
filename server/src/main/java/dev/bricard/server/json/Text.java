package dev.bricard.server.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Decodes a file by what it marks itself, and never guesses a code page. */
public final class Text {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Text() {}

    public static String decode(byte[] bytes) {
        Charset charset = encoding(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String read = text.flip().toString();
        if (result.isError()) {
            throw new BadJson(
                    (int) read.chars().filter(c -> c == '\n').count() + 1,
                    read.length() - read.lastIndexOf('\n'),
                    "The file is not valid " + charset + " text. Save it as UTF-8.");
        }
        return !read.isEmpty() && read.charAt(0) == BYTE_ORDER_MARK ? read.substring(1) : read;
    }

    /** JSON starts with a mark or with ASCII, so its first zero bytes give away the wider encodings. */
    private static Charset encoding(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((start & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (start >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return start >>> 16 == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : UTF_8;
    }
}
