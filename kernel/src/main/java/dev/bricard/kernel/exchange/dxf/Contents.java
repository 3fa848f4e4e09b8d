package dev.bricard.kernel.exchange.dxf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the sections of a file hold: its unit, layers, blocks and entities. Names are matched without regard to case. */
final class Contents {
    private static final int FROZEN = 1;
    private static final int EXTERNAL = 4;

    /** A layer that is off hides what is on it. One that is frozen hides all of a block that is inserted on it, too. */
    record Layer(String name, boolean isOff, boolean isFrozen) {}

    /** An entity. A POLYLINE's vertices are items of their own. */
    record Drawn(String type, Item item, Layer layer, List<Item> vertices) {}

    record Block(String name, Vec3 base, List<Drawn> entities) {}

    private final Map<String, Layer> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Block> blocks = new HashMap<>();
    private final Map<String, Block> blocksInAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Drawn> entities = new ArrayList<>();
    private final List<Drawn> otherSheets = new ArrayList<>();
    private Alphabet alphabet;
    private int unitCode;

    /** The name of the section being read, or empty between two. */
    private String section = "";

    /** Where the entities being read belong. */
    private List<Drawn> open = entities;

    Contents(Tags tags, Budget budget) {
        alphabet = tags.isUnicode() ? new Alphabet(UTF_8) : Alphabet.of("", "");
        boolean hasEntities = false;
        for (Item item : new Item(tags, 0, tags.size()).runs(0)) {
            budget.check();
            read(item);
            hasEntities |= section.equals("ENTITIES");
        }
        if (!section.isEmpty()) {
            throw Tags.bad("The file is cut short: it ends inside its " + section + " section.");
        }
        if (!hasEntities) {
            throw Tags.bad("The file has no ENTITIES section, so it is cut short or is not a DXF drawing.");
        }
    }

    Optional<DxfUnit> unit() {
        return DxfUnit.withCode(unitCode);
    }

    /** Those of model space, and of the current sheet. */
    List<Drawn> entities() {
        return entities;
    }

    List<Drawn> otherSheets() {
        return otherSheets;
    }

    Collection<Layer> layers() {
        return layers.values();
    }

    @Nullable
    Layer layer(String name) {
        return layers.get(name);
    }

    String blockName(Drawn insert) {
        return alphabet.name(insert.item, 2);
    }

    /** Null if the block is not defined, or is in another file. A wrong code page can make two names differ by case. */
    @Nullable
    Block block(Drawn insert) {
        String name = blockName(insert);
        return blocks.getOrDefault(name, blocksInAnyCase.get(name));
    }

    private void read(Item item) {
        String type = item.type();
        if (type.equals("SECTION")) {
            beginSection(item);
        } else if (type.equals("ENDSEC")) {
            section = "";
        } else if (section.equals("TABLES") && type.equals("LAYER")) {
            String name = alphabet.name(item, 2);
            layers.put(name, new Layer(name, item.whole(62, 0) < 0, item.hasFlag(FROZEN)));
        } else if (section.equals("BLOCKS") && type.equals("BLOCK")) {
            beginBlock(item);
        } else if (section.equals("BLOCKS") || section.equals("ENTITIES")) {
            addEntity(type, item);
        } else if (section.isEmpty() && !type.equals("EOF")) {
            throw Tags.bad("The " + type + " at " + item.place() + " is in no section.");
        }
    }

    private void beginSection(Item item) {
        if (!section.isEmpty()) {
            throw Tags.bad("The " + section + " section has no ENDSEC before " + item.place() + ".");
        }
        section = alphabet.name(item, 2);
        open = section.equals("ENTITIES") ? entities : new ArrayList<>();
        if (section.equals("HEADER")) {
            Map<String, Item> variables = new HashMap<>();
            item.runs(9).forEach(variable -> variables.put(variable.type(), variable));
            Item nothing = new Item(item.tags(), 0, 0);
            unitCode = variables.getOrDefault("$INSUNITS", nothing).whole(70, 0);
            if (!item.tags().isUnicode()) {
                alphabet = Alphabet.of(
                        alphabet.name(variables.getOrDefault("$ACADVER", nothing), 1),
                        alphabet.name(variables.getOrDefault("$DWGCODEPAGE", nothing), 3));
            }
        }
    }

    private void beginBlock(Item item) {
        String name = alphabet.name(item, 2);
        Vec3 base = new Vec3(item.number(10, 0), item.number(20, 0), item.number(30, 0));
        Block block = new Block(name, base, new ArrayList<>());
        if (!item.hasFlag(EXTERNAL)) {
            blocks.put(name, block);
            blocksInAnyCase.put(name, block);
        }
        String space = name.toUpperCase(Locale.ROOT).replace('$', '*');
        open = space.startsWith("*PAPER_SPACE")
                ? otherSheets
                : space.equals("*MODEL_SPACE") ? entities : block.entities;
    }

    private void addEntity(String type, Item item) {
        Drawn last = open.isEmpty() ? null : open.get(open.size() - 1);
        if (type.equals("VERTEX") && last != null && last.type.equals("POLYLINE")) {
            last.vertices.add(item);
        } else if (!type.equals("SEQEND") && !type.equals("ENDBLK")) {
            String name = alphabet.name(item, 8);
            Layer layer =
                    layers.computeIfAbsent(name.isEmpty() ? "0" : name, unlisted -> new Layer(unlisted, false, false));
            open.add(new Drawn(type, item, layer, new ArrayList<>()));
        }
    }
}
