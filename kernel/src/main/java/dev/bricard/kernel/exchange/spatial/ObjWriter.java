package dev.bricard.kernel.exchange.spatial;

import static dev.bricard.kernel.exchange.spatial.MeshFormat.numeral;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bricard.kernel.exchange.planar.LengthUnit;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.kernel.mesh.surface.Spacing;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

final class ObjWriter {
    private ObjWriter() {}

    static void write(Mesh mesh, Spacing spacing, LengthUnit unit, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        text.write("# Bricard, units: " + unit.symbol() + "\n");
        for (Vec3 vertex : mesh.vertices()) {
            text.write("v " + numeral(vertex.x(), spacing) + " " + numeral(vertex.y(), spacing) + " "
                    + numeral(vertex.z(), spacing) + "\n");
        }
        for (int t = 0; t < mesh.triangleCount(); t++) {
            text.write("f " + (mesh.corner(t, 0) + 1) + " " + (mesh.corner(t, 1) + 1) + " " + (mesh.corner(t, 2) + 1)
                    + "\n");
        }
        text.flush();
    }
}
