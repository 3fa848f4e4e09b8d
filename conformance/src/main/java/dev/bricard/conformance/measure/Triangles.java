package dev.bricard.conformance.measure;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A mesh as bare triangles. Corners at one place are one vertex. */
public final class Triangles {
    private static final int STL_HEADER_BYTES = 84;
    private static final int STL_TRIANGLE_BYTES = 50;

    private record Triangle(Vec a, Vec b, Vec c) {
        Stream<List<Vec>> edges() {
            return Stream.of(List.of(a, b), List.of(b, c), List.of(c, a));
        }

        Vec normal() {
            return b.minus(a).cross(c.minus(a));
        }

        double distanceFromOrigin() {
            boolean overFace =
                    edges().allMatch(edge -> edge.get(0).cross(edge.get(1)).dot(normal()) >= 0);
            return overFace
                    ? Math.abs(a.dot(normal().unit()))
                    : edges().mapToDouble(edge -> {
                                Vec along = edge.get(1).minus(edge.get(0));
                                double share =
                                        Math.max(0, Math.min(1, -edge.get(0).dot(along) / along.dot(along)));
                                return edge.get(0).plus(along.times(share)).length();
                            })
                            .min()
                            .orElseThrow();
        }
    }

    private final List<Triangle> triangles;

    /** @param corners three places in the list of vertices for each triangle, from 0 */
    public Triangles(double[] xyz, int[] corners) {
        // Adding 0 makes -0 equal to 0.
        IntFunction<Vec> corner =
                i -> new Vec(xyz[3 * corners[i]], xyz[3 * corners[i] + 1], xyz[3 * corners[i] + 2]).plus(Vec.ZERO);
        triangles = IntStream.range(0, corners.length / 3)
                .mapToObj(i -> new Triangle(corner.apply(3 * i), corner.apply(3 * i + 1), corner.apply(3 * i + 2)))
                .toList();
    }

    public static Triangles stl(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int count = bytes.getInt(STL_HEADER_BYTES - Integer.BYTES);
        if (file.length != STL_HEADER_BYTES + (long) STL_TRIANGLE_BYTES * count) {
            throw new IllegalArgumentException(file.length + " bytes for " + count + " triangles");
        }
        double[] xyz = IntStream.range(0, 9 * count)
                .mapToDouble(
                        i -> bytes.getFloat(STL_HEADER_BYTES + i / 9 * STL_TRIANGLE_BYTES + (3 + i % 9) * Float.BYTES))
                .toArray();
        return new Triangles(xyz, IntStream.range(0, 3 * count).toArray());
    }

    public static Triangles obj(String file) {
        Function<String, Stream<String>> numbers = word -> file.lines()
                .filter(line -> line.startsWith(word + " "))
                .flatMap(line -> Stream.of(line.split("\\s+")).skip(1));
        return new Triangles(
                numbers.apply("v").mapToDouble(Double::parseDouble).toArray(),
                numbers.apply("f")
                        .mapToInt(corner -> Integer.parseInt(corner) - 1)
                        .toArray());
    }

    /** What a case can ask of it. {@code nearest} and {@code farthest} are of its surface, from the origin. */
    public JsonObject facts() {
        List<List<Vec>> edges = triangles.stream().flatMap(Triangle::edges).toList();
        Set<List<Vec>> distinct = new HashSet<>(edges);
        Set<Vec> vertices = edges.stream().map(edge -> edge.get(0)).collect(Collectors.toSet());
        JsonObject facts = new JsonObject();
        facts.addProperty("triangles", triangles.size());
        facts.addProperty(
                "closed",
                distinct.size() == edges.size()
                        && edges.stream().allMatch(edge -> distinct.contains(List.of(edge.get(1), edge.get(0))))
                        && triangles.stream()
                                .allMatch(triangle -> triangle.normal().length() > 0));
        facts.addProperty("euler", vertices.size() - edges.size() / 2 + triangles.size());
        facts.addProperty(
                "volume",
                triangles.stream()
                        .mapToDouble(triangle -> triangle.a().dot(triangle.normal()) / 6)
                        .sum());
        triangles.stream()
                .mapToDouble(Triangle::distanceFromOrigin)
                .min()
                .ifPresent(nearest -> facts.addProperty("nearest", nearest));
        vertices.stream().mapToDouble(Vec::length).max().ifPresent(farthest -> facts.addProperty("farthest", farthest));
        return facts;
    }
}
