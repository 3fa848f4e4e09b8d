package dev.bricard.conformance.suite;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.bricard.conformance.wire.Json;
import dev.bricard.conformance.wire.Stop;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** YAML read as JSON, in which a tagged value {@code !tag x} becomes {@code {"!tag": x}}. */
final class YamlFile {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private final String name;
    private final Node root;

    /** @param bytes UTF-8, or UTF-16 or UTF-32 with a byte-order mark */
    YamlFile(String name, byte[] bytes) {
        this.name = name;
        try {
            root = new Compose(LoadSettings.builder()
                            .setLabel(name)
                            .setMaxAliasesForCollections(0)
                            .build())
                    .composeInputStream(new ByteArrayInputStream(bytes))
                    .orElseThrow(() -> new Stop(name + " is empty."));
        } catch (YamlEngineException malformed) {
            throw new Stop(name + " cannot be read as YAML: " + malformed.getMessage());
        }
    }

    /** The file's name without its folder and extension. */
    String stem() {
        return name.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.ya?ml$", "");
    }

    Node root() {
        return root;
    }

    String place(Node node) {
        return name
                + node.getStartMark().map(mark -> ":" + (mark.getLine() + 1)).orElse("");
    }

    Stop mistake(Node node, String message) {
        return new Stop(place(node) + ": " + message + ".");
    }

    Map<String, Node> map(Node node) {
        if (!(node instanceof MappingNode mapping)) {
            throw mistake(node, "keys and values should stand here");
        }
        Map<String, Node> map = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            String key = text(entry.getKeyNode());
            if (map.put(key, entry.getValueNode()) != null) {
                throw mistake(entry.getKeyNode(), "\"" + key + "\" is given twice");
            }
        }
        return map;
    }

    /** Refuses any key but these. */
    void allow(Node node, List<String> keys) {
        map(node).forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw mistake(value, "\"" + key + "\" is none of " + String.join(", ", keys));
            }
        });
    }

    Node field(Node node, String key) {
        return Optional.ofNullable(map(node).get(key)).orElseThrow(() -> mistake(node, "\"" + key + "\" is missing"));
    }

    List<Node> list(Node node) {
        if (node instanceof SequenceNode sequence && !sequence.getValue().isEmpty()) {
            return sequence.getValue();
        }
        throw mistake(node, "a list of at least one should stand here");
    }

    String text(Node node) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw mistake(node, "text should stand here");
    }

    JsonElement json(Node node) {
        String tag = node.getTag().getValue();
        if (!tag.startsWith("!")) {
            return untagged(node);
        }
        JsonObject tagged = new JsonObject();
        tagged.add(tag, untagged(node));
        return tagged;
    }

    private JsonElement untagged(Node node) {
        if (node instanceof SequenceNode sequence) {
            return Json.array(sequence.getValue().stream().map(this::json));
        }
        if (node instanceof ScalarNode scalar) {
            String text = scalar.getValue();
            if (scalar.isPlain() && NUMBER.matcher(text).matches()) {
                return new JsonPrimitive(new BigDecimal(text));
            }
            return scalar.isPlain() && Set.of("true", "false").contains(text)
                    ? new JsonPrimitive(Boolean.valueOf(text))
                    : new JsonPrimitive(text);
        }
        JsonObject object = new JsonObject();
        map(node).forEach((key, value) -> object.add(key, json(value)));
        return object;
    }
}
