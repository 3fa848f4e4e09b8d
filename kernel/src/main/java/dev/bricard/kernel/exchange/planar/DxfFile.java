package dev.bricard.kernel.exchange.planar;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.profile.Extents;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The frame of an AutoCAD 2000 DXF: the header, tables, blocks and handles that strict readers insist on. */
final class DxfFile {
    private static final String NO_OWNER = "0";
    private static final List<String> SPACES = List.of("*Model_Space", "*Paper_Space");

    /** More handles than the frame itself takes. */
    private static final int OWN_HANDLES = 64;

    private final LengthUnit unit;
    private final Consumer<String> out;
    private final List<String> spaces = new ArrayList<>();
    private long handles;
    private String layer = "0";

    DxfFile(LengthUnit unit, Consumer<String> out) {
        this.unit = unit;
        this.out = out;
    }

    /** Writes all that comes before so many entities, which may use these layers and layer 0. */
    void begin(Extents box, int entities, List<String> layers) {
        put(0, "SECTION").put(2, "HEADER");
        put(9, "$ACADVER").put(1, "AC1015");
        put(9, "$HANDSEED").put(5, hex((long) entities + layers.size() + OWN_HANDLES));
        put(9, "$INSUNITS").put(70, unit.dxfCode);
        put(9, "$MEASUREMENT").put(70, unit.isMetric() ? 1 : 0);
        put(9, "$EXTMIN").put(10, new Vec3(box.minX(), box.minY(), 0));
        put(9, "$EXTMAX").put(10, new Vec3(box.maxX(), box.maxY(), 0));
        nextSection("CLASSES");
        nextSection("TABLES");
        tables(box, layers);
        nextSection("BLOCKS");
        for (int i = 0; i < SPACES.size(); i++) {
            drawn("BLOCK", spaces.get(i), "AcDbBlockBegin")
                    .put(2, SPACES.get(i))
                    .put(70, 0)
                    .put(10, Vec3.ZERO);
            put(3, SPACES.get(i)).put(1, "");
            drawn("ENDBLK", spaces.get(i), "AcDbBlockEnd");
        }
        nextSection("ENTITIES");
    }

    void useLayer(String name) {
        layer = name;
    }

    DxfFile entity(String type, String subclass) {
        return drawn(type, spaces.get(0), subclass);
    }

    void end() {
        nextSection("OBJECTS");
        String root = object("DICTIONARY", NO_OWNER, "AcDbDictionary");
        put(3, "ACAD_GROUP").put(350, hex(handles + 1));
        object("DICTIONARY", root, "AcDbDictionary");
        put(0, "ENDSEC").put(0, "EOF");
    }

    DxfFile put(int code, String value) {
        out.accept((code < 10 ? "  " : code < 100 ? " " : "") + code + "\n" + value + "\n");
        return this;
    }

    DxfFile put(int code, double value) {
        return put(code, Numerals.of(value));
    }

    DxfFile put(int code, Vec3 point) {
        return put(code, point.x()).put(code + 10, point.y()).put(code + 20, point.z());
    }

    private void tables(Extents box, List<String> layers) {
        table("VPORT", "Viewport", List.of("*Active"), () -> {
            put(10, 0).put(20, 0).put(11, 1).put(21, 1);
            put(12, box.minX() / 2 + box.maxX() / 2).put(22, box.minY() / 2 + box.maxY() / 2);
            put(16, Vec3.Z).put(40, box.diagonal() > 0 ? box.diagonal() : 1).put(41, 1);
        });
        table(
                "LTYPE",
                "Linetype",
                List.of("ByBlock", "ByLayer", "Continuous"),
                () -> put(3, "").put(72, 'A').put(73, 0).put(40, 0));
        table(
                "LAYER",
                "Layer",
                Stream.concat(Stream.of("0"), layers.stream()).toList(),
                () -> put(62, 7).put(6, "Continuous").put(390, NO_OWNER));
        table(
                "STYLE",
                "TextStyle",
                List.of("Standard"),
                () -> put(40, 0).put(41, 1).put(3, "txt"));
        table("VIEW", "View", List.of(), () -> {});
        table("UCS", "UCS", List.of(), () -> {});
        table("APPID", "RegApp", List.of("ACAD"), () -> {});
        tableHead("DIMSTYLE", 0);
        put(100, "AcDbDimStyleTable").put(0, "ENDTAB");
        table("BLOCK_RECORD", "Block", SPACES, () -> spaces.add(hex(handles)));
    }

    private void table(String type, String subclass, List<String> names, Runnable restOfRecord) {
        String table = tableHead(type, names.size());
        for (String name : names) {
            object(type, table, "AcDbSymbolTableRecord");
            put(100, "AcDb" + subclass + "TableRecord").put(2, name).put(70, 0);
            restOfRecord.run();
        }
        put(0, "ENDTAB");
    }

    private String tableHead(String type, int size) {
        put(0, "TABLE").put(2, type);
        String handle = identify(NO_OWNER, "AcDbSymbolTable");
        put(70, size);
        return handle;
    }

    private DxfFile drawn(String type, String owner, String subclass) {
        object(type, owner, "AcDbEntity");
        return put(8, layer).put(100, subclass);
    }

    private String object(String type, String owner, String subclass) {
        put(0, type);
        return identify(owner, subclass);
    }

    private String identify(String owner, String subclass) {
        String handle = hex(++handles);
        put(5, handle).put(330, owner).put(100, subclass);
        return handle;
    }

    private void nextSection(String name) {
        put(0, "ENDSEC").put(0, "SECTION").put(2, name);
    }

    private static String hex(long handle) {
        return Long.toHexString(handle).toUpperCase(Locale.ROOT);
    }
}
