package dev.bricard.kernel.exchange.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a file spells the names of its layers and blocks. */
record Alphabet(Charset charset) {
    /** AutoCAD 2007, the first to write UTF-8. */
    private static final String FIRST_UNICODE = "AC1021";

    /** A character that the code page lacks: by its number in Unicode, or by its two bytes in an Asian code page. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:U\\+|M\\+([1-5]))(\\p{XDigit}{4})");

    private static final List<String> ASIAN_PAGES = List.of("932", "950", "949", "1361", "936");

    /** From $ACADVER and $DWGCODEPAGE, which may be empty. */
    static Alphabet of(String version, String codePage) {
        return new Alphabet(version.compareTo(FIRST_UNICODE) >= 0 ? UTF_8 : charset(codePage));
    }

    /** The first value with a code, or empty. */
    String name(Item item, int code) {
        int index = item.find(code);
        String text = index < 0 ? "" : decode(item.tags().bytes(index), charset).trim();
        return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
    }

    /** Pages are written as in ANSI_1251, DOS850 or ISO8859-2. */
    private static Charset charset(String codePage) {
        String number = codePage.replaceAll("\\D", "");
        return Stream.of(codePage, "ms" + number, "cp" + number, "cp1252")
                .filter(name -> name.matches("\\p{Alnum}[-\\w]*") && Charset.isSupported(name))
                .map(Charset::forName)
                .findFirst()
                .orElse(ISO_8859_1);
    }

    /** Bytes that do not fit the code page are read one by one, so that different names stay different. */
    private static String decode(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException misfit) {
            return new String(bytes, ISO_8859_1);
        }
    }

    private static String character(MatchResult escape) {
        if (escape.group(1) == null) {
            return Character.toString(HexFormat.fromHexDigits(escape.group(2)));
        }
        String page = ASIAN_PAGES.get(Integer.parseInt(escape.group(1)) - 1);
        return decode(HexFormat.of().parseHex(escape.group(2)), charset(page));
    }
}
