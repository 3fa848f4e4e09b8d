package dev.bricard.kernel.exchange.spatial;

import dev.bricard.kernel.exchange.planar.LengthUnit;
import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.kernel.mesh.surface.Spacing;
import java.io.IOException;
import java.io.OutputStream;

/** A kind of file that holds one mesh. */
public enum MeshFormat {
    STL,
    THREE_MF,
    OBJ;

    /** Whether a mesh for this format must have been rounded to floats. */
    public boolean holdsFloats() {
        return this == STL;
    }

    /** Writes in small pieces, and leaves the stream open. Only 3MF has a field for the unit: the others note it. */
    public void write(Mesh mesh, Spacing spacing, LengthUnit unit, OutputStream out) throws IOException {
        switch (this) {
            case STL -> StlWriter.write(mesh, unit, out);
            case THREE_MF -> ThreeMfWriter.write(mesh, spacing, unit, out);
            case OBJ -> ObjWriter.write(mesh, spacing, unit, out);
        }
    }

    static String numeral(double coordinate, Spacing spacing) {
        return spacing.decimal(coordinate).stripTrailingZeros().toPlainString();
    }
}
