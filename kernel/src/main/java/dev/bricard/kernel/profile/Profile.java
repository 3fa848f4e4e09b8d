package dev.bricard.kernel.profile;

import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the curves of a drawing enclose.
 *
 * @param faces those of the sound outlines. Beside a fault they may not be what was meant: the holes of an open outline
 *     are faces.
 */
public record Profile(List<Face> faces, List<Fault> faults) {
    public static Profile of(Drawing drawing, Budget budget) {
        Joints joints = new Joints(drawing);
        List<Outline> closed = joints.outlines();
        List<Fault> crossings = Contacts.among(closed, drawing.gap(), budget);
        Set<String> crossed =
                crossings.stream().flatMap(fault -> fault.curves().stream()).collect(Collectors.toSet());
        List<Outline> sound = closed.stream()
                .filter(outline -> outline.stretches().stream()
                        .noneMatch(stretch -> crossed.contains(stretch.curve().id())))
                .toList();
        return new Profile(
                Nesting.of(sound, drawing.gap(), budget),
                Stream.concat(joints.faults().stream(), crossings.stream()).toList());
    }

    /** The faces as polygons, on the side of the true curves that the mode promises. */
    public GridRegion polygons(RoundingMode mode, Precision precision, Budget budget) {
        return Flattening.of(faces.stream().flatMap(Face::outlines).toList(), mode, precision, budget);
    }
}
