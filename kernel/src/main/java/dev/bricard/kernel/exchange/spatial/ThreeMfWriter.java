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
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A package of the 3MF core specification with one object. That may not be empty, so an empty mesh gives none. */
final class ThreeMfWriter {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final String TYPES = """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
            </Types>
            """;

    private static final String RELATIONSHIPS = """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="rel0" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
            </Relationships>
            """;

    private final ZipOutputStream zip;
    private final Writer text;

    private ThreeMfWriter(OutputStream out) {
        zip = new ZipOutputStream(out);
        text = new OutputStreamWriter(zip, UTF_8);
    }

    static void write(Mesh mesh, Spacing spacing, LengthUnit unit, OutputStream out) throws IOException {
        ThreeMfWriter file = new ThreeMfWriter(out);
        file.begin("[Content_Types].xml").write(TYPES);
        file.begin("_rels/.rels").write(RELATIONSHIPS);
        Writer model = file.begin("3D/3dmodel.model");
        model.write("<model unit=\"" + name(unit)
                + "\" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">\n");
        model.write("<metadata name=\"Application\">Bricard</metadata>\n<resources>\n");
        if (!mesh.isEmpty()) {
            file.object(mesh, spacing);
        }
        model.write(
                "</resources>\n<build>" + (mesh.isEmpty() ? "" : "<item objectid=\"1\"/>") + "</build>\n</model>\n");
        model.flush();
        file.zip.finish();
    }

    private Writer begin(String part) throws IOException {
        text.flush();
        ZipEntry entry = new ZipEntry(part);
        entry.setTimeLocal(NO_DATE);
        zip.putNextEntry(entry);
        return text.append(DECLARATION);
    }

    private void object(Mesh mesh, Spacing spacing) throws IOException {
        text.write("<object id=\"1\" type=\"model\">\n<mesh>\n<vertices>\n");
        for (Vec3 vertex : mesh.vertices()) {
            text.write("<vertex x=\"" + numeral(vertex.x(), spacing) + "\" y=\"" + numeral(vertex.y(), spacing)
                    + "\" z=\"" + numeral(vertex.z(), spacing) + "\"/>\n");
        }
        text.write("</vertices>\n<triangles>\n");
        for (int t = 0; t < mesh.triangleCount(); t++) {
            text.write("<triangle v1=\"" + mesh.corner(t, 0) + "\" v2=\"" + mesh.corner(t, 1) + "\" v3=\""
                    + mesh.corner(t, 2) + "\"/>\n");
        }
        text.write("</triangles>\n</mesh>\n</object>\n");
    }

    private static String name(LengthUnit unit) {
        return unit == LengthUnit.MICROMETER ? "micron" : unit.name().toLowerCase(Locale.ROOT);
    }
}
