package dev.bricard.kernel.profile;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A connected region. Its outer outline runs counter-clockwise, and its holes clockwise.
 *
 * @param islandOf the index of the face in one of whose holes it lies
 */
public record Face(Outline outer, List<Outline> holes, OptionalInt islandOf) {
    Stream<Outline> outlines() {
        return Stream.concat(Stream.of(outer), holes.stream());
    }
}
