package dev.bricard.kernel.exchange.dxf;

import dev.bricard.kernel.exchange.dxf.Contents.Block;
import dev.bricard.kernel.exchange.dxf.Contents.Drawn;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Measures a drawing without expanding its blocks, since a few lines of nested arrays can make billions of entities. */
final class Census {
    private static final int DEEPEST = 100;

    /** A long entity counts once more for so many of its tags, as it is read again for each copy. */
    private static final int TAGS_PER_ENTITY = 64;

    /** The depth is that to which blocks nest. */
    private record Size(double entities, int depth) {}

    private final Contents contents;
    private final Map<String, Size> sizes = new HashMap<>();
    private final Set<String> open = new HashSet<>();

    private Census(Contents contents) {
        this.contents = contents;
    }

    /** Refuses a block that contains itself, and blocks that nest too deep. */
    static double entitiesIn(Contents contents) {
        return new Census(contents).measure(contents.entities()).entities;
    }

    private Size measure(List<Drawn> entities) {
        double count = 0;
        int depth = 0;
        for (Drawn drawn : entities) {
            Item item = drawn.item();
            count += 1 + drawn.vertices().size() + Math.floorDiv(item.end() - item.start(), TAGS_PER_ENTITY);
            Block block = drawn.type().equals("INSERT") ? contents.block(drawn) : null;
            if (block != null) {
                Size size = measure(block);
                count += (double) new BlockReference(item, block).copies() * Math.max(1, size.entities);
                depth = Math.max(depth, size.depth + 1);
            }
        }
        requireShallow(depth);
        return new Size(count, depth);
    }

    private Size measure(Block block) {
        Size size = sizes.get(block.name());
        if (size == null) {
            if (!open.add(block.name())) {
                throw Tags.bad("The block '" + block.name() + "' contains itself.");
            }
            requireShallow(open.size());
            size = measure(block.entities());
            open.remove(block.name());
            sizes.put(block.name(), size);
        }
        return size;
    }

    private static void requireShallow(int depth) {
        if (depth > DEEPEST) {
            throw DxfImport.tooMuch("Blocks are nested more than " + DEEPEST + " deep, which is the limit.");
        }
    }
}
