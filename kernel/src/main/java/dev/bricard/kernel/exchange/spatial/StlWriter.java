package dev.bricard.kernel.exchange.spatial;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.bricard.kernel.exchange.planar.LengthUnit;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.surface.Mesh;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

final class StlWriter {
    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;

    private StlWriter() {}

    static void write(Mesh mesh, LengthUnit unit, OutputStream out) throws IOException {
        // A header that began with "solid" would be read as text.
        byte[] title = ("Bricard binary STL, units: " + unit.symbol()).getBytes(US_ASCII);
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES);
        header.order(LITTLE_ENDIAN).put(title).putInt(HEADER_BYTES, mesh.triangleCount());
        out.write(header.array());
        for (int t = 0; t < mesh.triangleCount(); t++) {
            ByteBuffer triangle = ByteBuffer.allocate(TRIANGLE_BYTES);
            triangle.order(LITTLE_ENDIAN);
            Vec3 normal = mesh.normal(t);
            for (Vec3 vector : List.of(
                    normal.norm() > 0 ? normal.unit() : normal, mesh.point(t, 0), mesh.point(t, 1), mesh.point(t, 2))) {
                triangle.putFloat((float) vector.x())
                        .putFloat((float) vector.y())
                        .putFloat((float) vector.z());
            }
            out.write(triangle.array());
        }
    }
}
