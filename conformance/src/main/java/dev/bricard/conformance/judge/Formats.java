package dev.bricard.conformance.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.bricard.conformance.measure.Triangles;
import dev.bricard.conformance.measure.Vec;
import dev.bricard.conformance.wire.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads files, which come as base64, into facts that a case can ask about. */
final class Formats {
    private static final int MOST_UNZIPPED_BYTES = 64 << 20;

    private Formats() {}

    /** Makes a judge that reads facts off a value, and matches them against its argument. */
    static Judge judging(String format, Function<JsonElement, JsonObject> reader) {
        return (expected, actual) -> Plain.all(expected, reading(format, () -> reader.apply(actual)));
    }

    /** Whatever stops a reader is the fault of what it was given. */
    static <T> T reading(String format, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (Mismatch mismatch) {
            throw mismatch;
        } catch (RuntimeException unreadable) {
            throw Mismatch.of(format, "what cannot be read as such (" + unreadable.getMessage() + ")");
        }
    }

    static String text(JsonElement file) {
        return new String(bytes(file), UTF_8);
    }

    /** The names of the {@code elements}, in order, and all the {@code text}. */
    static JsonObject xml(JsonElement file) {
        Element root = parse(bytes(file));
        JsonObject facts = new JsonObject();
        facts.add(
                "elements",
                Json.array(Stream.concat(Stream.of(root), elements(root, "*"))
                        .map(element -> new JsonPrimitive(element.getTagName()))));
        facts.addProperty("text", root.getTextContent());
        return facts;
    }

    /** The code of the {@code units}, and the {@code entities}, each with its type and a list for each group code. */
    static JsonObject dxf(JsonElement file) {
        List<String> lines = text(file).lines().map(String::strip).toList();
        Mismatch.unless(
                lines.size() % 2 == 0 && lines.indexOf("EOF") == lines.size() - 1,
                "pairs of lines up to EOF",
                lines.size() + " lines");
        JsonArray entities = new JsonArray();
        for (int i = Collections.indexOfSubList(lines, List.of("2", "ENTITIES")) + 2;
                !lines.get(i + 1).equals("ENDSEC");
                i += 2) {
            if (lines.get(i).equals("0")) {
                JsonObject entity = new JsonObject();
                entity.addProperty("type", lines.get(i + 1));
                entities.add(entity);
            } else {
                entities.get(entities.size() - 1)
                        .getAsJsonObject()
                        .asMap()
                        .computeIfAbsent(lines.get(i), code -> new JsonArray())
                        .getAsJsonArray()
                        .add(lines.get(i + 1));
            }
        }
        JsonObject facts = new JsonObject();
        facts.add("entities", entities);
        if (lines.contains("$INSUNITS")) {
            facts.addProperty("units", lines.get(lines.indexOf("$INSUNITS") + 2));
        }
        return facts;
    }

    static JsonObject mesh(JsonElement piece) {
        int[] corners = Lists.elements(Selector.select(piece, "triangles")).stream()
                .mapToInt(JsonElement::getAsInt)
                .toArray();
        return new Triangles(Vec.numbers(Selector.select(piece, "vertices")), corners).facts();
    }

    static JsonObject stl(JsonElement file) {
        return Triangles.stl(bytes(file)).facts();
    }

    static JsonObject obj(JsonElement file) {
        return Triangles.obj(text(file)).facts();
    }

    /** Those of a mesh, and its {@code unit}. */
    static JsonObject threeMf(JsonElement file) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes(file)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith(".model")) {
                    Element model = parse(zip.readNBytes(MOST_UNZIPPED_BYTES));
                    JsonObject facts = new Triangles(
                                    attributes(model, "vertex", "x", "y", "z")
                                            .mapToDouble(Double::parseDouble)
                                            .toArray(),
                                    attributes(model, "triangle", "v1", "v2", "v3")
                                            .mapToInt(Integer::parseInt)
                                            .toArray())
                            .facts();
                    facts.addProperty("unit", model.getAttribute("unit"));
                    return facts;
                }
            }
            throw new IllegalArgumentException("it holds no model");
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private static byte[] bytes(JsonElement file) {
        Mismatch.unless(file.isJsonPrimitive(), "a file", file);
        return Base64.getDecoder().decode(file.getAsString());
    }

    private static Element parse(byte[] xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            // A file from the daemon must not make the runner fetch anything.
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(new ByteArrayInputStream(xml)).getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException malformed) {
            throw new IllegalArgumentException(malformed.getMessage(), malformed);
        }
    }

    private static Stream<Element> elements(Element root, String name) {
        NodeList found = root.getElementsByTagName(name);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }

    private static Stream<String> attributes(Element root, String element, String... names) {
        return elements(root, element).flatMap(found -> Stream.of(names).map(found::getAttribute));
    }
}
