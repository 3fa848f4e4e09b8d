package dev.bricard.conformance.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import dev.bricard.conformance.wire.Bundle;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.Node;

/** Loads cases: those that come with the runner, or a user's own. */
public final class Suite {
    private static final String FIGURES = "cases/figures.yaml";

    private final Role role;
    private final List<Requirement> requirements = Requirement.all();
    private final Map<String, JsonElement> figures = new LinkedHashMap<>();
    private final Map<String, Case> cases = new LinkedHashMap<>();

    private Suite(Role role) {
        this.role = role;
        YamlFile common = bundledFile(FIGURES);
        common.map(common.root()).forEach((name, node) -> figures.put(name, common.json(node)));
    }

    public static List<Case> bundled(Role role) {
        return new Suite(role)
                .read(Bundle.list(Suite.class, "cases/" + role).stream()
                        .filter(name -> name.endsWith(".yaml"))
                        .map(Suite::bundledFile));
    }

    public static List<Case> from(Role role, List<Path> files) {
        return new Suite(role).read(files.stream().map(file -> new YamlFile(file.toString(), UserFile.bytes(file))));
    }

    private static YamlFile bundledFile(String name) {
        return new YamlFile(name, Bundle.read(name).getBytes(UTF_8));
    }

    private List<Case> read(Stream<YamlFile> files) {
        files.forEach(this::add);
        return List.copyOf(cases.values());
    }

    private void add(YamlFile file) {
        Node root = file.root();
        file.allow(root, List.of("profile", "figures", "cases"));
        Map<String, JsonElement> known = new LinkedHashMap<>(figures);
        Optional.ofNullable(file.map(root).get("figures"))
                .ifPresent(own -> file.map(own).forEach((name, node) -> known.put(name, file.json(node))));
        for (Node node : file.list(file.field(root, "cases"))) {
            file.allow(node, List.of("name", "requirement", "needs", "steps"));
            Case read = new Case(
                    file.stem() + "/" + file.text(file.field(node, "name")),
                    file.text(file.field(root, "profile")),
                    requirement(file, file.field(node, "requirement")),
                    needsToken(file, node),
                    file.list(file.field(node, "steps")).stream()
                            .map(step -> step(file, step))
                            .toList(),
                    known);
            if (cases.put(read.name(), read) != null) {
                throw file.mistake(node, "another case has this name");
            }
        }
    }

    private Requirement requirement(YamlFile file, Node node) {
        String id = file.text(node);
        return requirements.stream()
                .filter(requirement -> requirement.id().equals(id) && requirement.role() == role)
                .findFirst()
                .orElseThrow(() -> file.mistake(node, id + " is no requirement on a " + role));
    }

    private static boolean needsToken(YamlFile file, Node node) {
        Node needs = file.map(node).get("needs");
        if (needs != null && !file.text(needs).equals("token")) {
            throw file.mistake(needs, "a case can need only \"token\"");
        }
        return needs != null;
    }

    private Step step(YamlFile file, Node node) {
        String first = file.map(node).keySet().stream().findFirst().orElse("");
        List<Verb> verbs =
                Stream.of(Verb.values()).filter(verb -> verb.suits(role)).toList();
        Verb verb = verbs.stream()
                .filter(candidate -> candidate.toString().equals(first))
                .findFirst()
                .orElseThrow(() -> file.mistake(node, "a step begins with one of " + verbs));
        file.allow(node, verb.keys());
        return new Step(verb, file.json(node).getAsJsonObject(), file.place(node));
    }
}
