package dev.bricard.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.Message;
import com.google.rpc.ErrorInfo;
import dev.bricard.server.json.JsonReader;
import dev.bricard.server.wire.Errors;
import dev.bricard.v1.Document;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.Source;
import dev.bricard.v1.StoredDocument;
import dev.bricard.v1.Vector;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Small sketches and requests, and assertions about answers. */
public final class Samples {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Samples() {}

    /** Reads JSON that is written with single quotes. */
    public static <B extends Message.Builder> B json(String text, B message) {
        return JsonReader.read(text.replace('\'', '"').getBytes(UTF_8), message);
    }

    public static Sketch sketch(String text) {
        return json(text, Sketch.newBuilder()).build();
    }

    public static Path examplePath(String name) {
        return ROOT.resolve("examples").resolve(name + ".json");
    }

    public static Sketch example(String name) {
        try {
            return JsonReader.read(Files.readAllBytes(examplePath(name)), Sketch.newBuilder())
                    .build();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A 3-4-5 triangle abc with a at the origin and ab level: fully constrained. Its sides are base, rise and slope. */
    public static Sketch triangle() {
        return sketch("""
                {'entities': [
                  {'id': 'a', 'point': {}}, {'id': 'b', 'point': {'x': 4.2, 'y': 0.1}},
                  {'id': 'c', 'point': {'x': 3.9, 'y': 3.1}}, {'id': 'ab', 'segment': {'start': 'a', 'end': 'b'}}],
                 'constraints': [
                  {'id': 'pin', 'fixed': {'entities': ['a']}}, {'id': 'level', 'horizontal': {'entities': ['ab']}},
                  {'id': 'base', 'length': {'entities': ['ab'], 'value': 4}},
                  {'id': 'rise', 'distance': {'entities': ['b', 'c'], 'value': 3}},
                  {'id': 'slope', 'distance': {'entities': ['a', 'c'], 'value': 5}}]}""");
    }

    /** A bar of length 10 from a pivot at the origin to a tip at (10, 0), with its angle measured as "swing". */
    public static Sketch pendulum() {
        return sketch("""
                {'entities': [
                  {'id': 'pivot', 'point': {}}, {'id': 'tip', 'point': {'x': 10}},
                  {'id': 'bar', 'segment': {'start': 'pivot', 'end': 'tip'}}],
                 'constraints': [
                  {'id': 'pin', 'fixed': {'entities': ['pivot']}},
                  {'id': 'reach', 'length': {'entities': ['bar'], 'value': 10}},
                  {'id': 'swing', 'reference': true, 'angle': {'entities': ['bar']}}]}""");
    }

    /** Unconnected pairs of points p0 and q0, p1 and q1 and so on, each held 10 apart by gap0, gap1 and so on. */
    public static Sketch pairs(int count) {
        Sketch.Builder sketch = Sketch.newBuilder();
        for (int i = 0; i < count; i++) {
            sketch.addEntitiesBuilder().setId("p" + i).getPointBuilder().setY(i);
            sketch.addEntitiesBuilder()
                    .setId("q" + i)
                    .getPointBuilder()
                    .setX(10)
                    .setY(i);
            sketch.addConstraintsBuilder()
                    .setId("gap" + i)
                    .getDistanceBuilder()
                    .addEntities("p" + i)
                    .addEntities("q" + i)
                    .setValue(10);
        }
        return sketch.build();
    }

    /** More than the 4 MiB that a client takes in one message, and quick to solve: points with long names. */
    public static Sketch bulky() {
        Sketch.Builder sketch = Sketch.newBuilder().setDimension(2);
        for (int i = 0; i < 5000; i++) {
            sketch.addEntitiesBuilder()
                    .setId("p".repeat(900) + i)
                    .getPointBuilder()
                    .setX(i);
        }
        return sketch.build();
    }

    public static Document document(String name, Sketch sketch) {
        return Document.newBuilder().setName(name).setSketch(sketch).build();
    }

    public static EditRequest.Builder batch(String session, String... edits) {
        return json("{'edits': [" + String.join(",", edits) + "]}", EditRequest.newBuilder())
                .setSession(session);
    }

    public static String set(String dimension, double value) {
        return "{'setValue': {'id': '" + dimension + "', 'value': " + value + "}}";
    }

    public static Source stored(String session) {
        return Source.newBuilder()
                .setStored(StoredDocument.newBuilder().setSession(session))
                .build();
    }

    public static Source inline(Sketch sketch) {
        return Source.newBuilder().setSketch(sketch).build();
    }

    public static Entity entity(List<Entity> entities, String id) {
        return entities.stream()
                .filter(entity -> entity.getId().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + id));
    }

    public static void assertAt(List<Entity> entities, String point, double x, double y) {
        Vector at = entity(entities, point).getPoint();
        assertThat(new double[] {at.getX(), at.getY()}).as(point).containsExactly(new double[] {x, y}, within(1e-5));
    }

    /** Asserts that a call fails so, and returns the metadata of its error. */
    public static Map<String, String> assertFails(Status.Code code, String reason, ThrowingCallable call) {
        StatusRuntimeException error = catchThrowableOfType(StatusRuntimeException.class, call);
        assertThat(error).as("the error").isNotNull();
        assertThat(error.getStatus().getCode()).as(error.getMessage()).isEqualTo(code);
        ErrorInfo info = Errors.details(error).orElseThrow();
        assertThat(info.getReason()).as(error.getMessage()).isEqualTo(reason);
        return info.getMetadataMap();
    }
}
