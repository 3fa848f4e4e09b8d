package dev.bricard.kernel.edit;

import java.util.List;

/** Where copies go. A count includes the originals. */
public sealed interface Layout {
    /** The ids of the entities that say where. An empty one stands for none. */
    List<String> guides();

    /** Along the segment with this id, or if that is empty, along an axis of the plane. */
    record Row(int count, double spacing, String along) implements Layout {
        @Override
        public List<String> guides() {
            return List.of(along);
        }
    }

    record Grid(Row columns, Row rows) implements Layout {
        @Override
        public List<String> guides() {
            return List.of(columns.along, rows.along);
        }
    }

    /** The angle is from one to the next, or 0 to spread them over a whole turn. */
    record Ring(int count, String center, double angle) implements Layout {
        @Override
        public List<String> guides() {
            return List.of(center);
        }
    }

    record Mirror(String mirror) implements Layout {
        @Override
        public List<String> guides() {
            return List.of(mirror);
        }
    }

    /** The distance is to the left of the first curve. */
    record Offset(double distance) implements Layout {
        @Override
        public List<String> guides() {
            return List.of();
        }
    }
}
