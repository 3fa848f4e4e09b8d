package dev.bricard.server.wire;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.Requirements;
import dev.bricard.kernel.solid.equations.Equations;
import dev.bricard.kernel.solid.query.Classification;
import dev.bricard.kernel.solid.query.Cover;
import dev.bricard.kernel.solid.query.Distance;
import dev.bricard.kernel.solid.query.Emptiness;
import dev.bricard.kernel.solid.query.Measurement;
import dev.bricard.kernel.solid.topology.Topology;
import dev.bricard.v1.BoundingBox;
import dev.bricard.v1.Cell;
import dev.bricard.v1.CheckContainmentResponse;
import dev.bricard.v1.CheckEmptinessResponse;
import dev.bricard.v1.CheckInterferenceResponse;
import dev.bricard.v1.ClassifyRequest;
import dev.bricard.v1.ClassifyResponse;
import dev.bricard.v1.CoverResponse;
import dev.bricard.v1.Enclosure;
import dev.bricard.v1.EquationSystem;
import dev.bricard.v1.Finding;
import dev.bricard.v1.GetEquationsResponse;
import dev.bricard.v1.GetTopologyResponse;
import dev.bricard.v1.Location;
import dev.bricard.v1.MeasureDistanceResponse;
import dev.bricard.v1.MeasureResponse;
import dev.bricard.v1.Truth;
import dev.bricard.v1.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions about solids, and their answers. */
public final class SolidCodec {
    private static final int BOXES_AT_ONCE = 8192;

    private SolidCodec() {}

    /** The points as boxes with no size, and then the boxes. */
    public static List<Box> items(ClassifyRequest request, int dimension) {
        if (request.getPointsCount() % dimension != 0) {
            throw Form.bad(
                    "",
                    "points",
                    "The points have " + request.getPointsCount() + " coordinates, and each needs " + dimension + ".");
        }
        Form.requireSome(request.getPointsCount() / dimension + request.getBoxesCount(), "points");
        List<Box> items = new ArrayList<>();
        for (int start = 0; start < request.getPointsCount(); start += dimension) {
            List<Double> point = request.getPointsList().subList(start, start + dimension);
            if (!point.stream().allMatch(Double::isFinite)) {
                throw Form.bad("", "points", "Point " + items.size() + " is " + point + ", which is not finite.");
            }
            items.add(Box.of(dimension, axis -> Interval.of(point.get(axis))));
        }
        request.getBoxesList().forEach(box -> items.add(ModelCodec.decode(box, "boxes")));
        return items;
    }

    public static ClassifyResponse encode(Classification classification, int points) {
        List<Location> all = classification.locations().stream()
                .map(location -> Location.valueOf("LOCATION_" + location))
                .toList();
        return ClassifyResponse.newBuilder()
                .addAllPoints(all.subList(0, points))
                .addAllBoxes(all.subList(points, all.size()))
                .build();
    }

    public static Enclosure encode(Interval range) {
        return Enclosure.newBuilder().setLower(range.lo()).setUpper(range.hi()).build();
    }

    /** A few thousand at a time, since all of them as messages would take several times the memory of the cover. */
    public static Stream<CoverResponse> boxes(Cover cover) {
        return Stream.concat(
                batches(cover.inside())
                        .map(boxes ->
                                CoverResponse.newBuilder().addAllInside(boxes).build()),
                batches(cover.boundary())
                        .map(boxes ->
                                CoverResponse.newBuilder().addAllBoundary(boxes).build()));
    }

    private static Stream<List<dev.bricard.v1.Box>> batches(List<Box> boxes) {
        return IntStream.iterate(0, start -> start < boxes.size(), start -> start + BOXES_AT_ONCE)
                .mapToObj(start -> boxes.subList(start, Math.min(boxes.size(), start + BOXES_AT_ONCE)).stream()
                        .map(ModelCodec::encode)
                        .toList());
    }

    public static CoverResponse coverVolume(Interval volume) {
        return CoverResponse.newBuilder().setVolume(encode(volume)).build();
    }

    public static CheckEmptinessResponse emptiness(Emptiness found) {
        var message =
                CheckEmptinessResponse.newBuilder().setEmptiness(verdict(found)).setUndecidedVolume(found.undecided());
        found.witness().map(ModelCodec::encode).ifPresent(message::setWitness);
        return message.build();
    }

    /** From the emptiness of what two solids share. */
    public static CheckInterferenceResponse interference(Emptiness shared) {
        var message = CheckInterferenceResponse.newBuilder()
                .setInterfering(is(shared, Emptiness.Verdict.NOT_EMPTY))
                .setUndecidedVolume(shared.undecided());
        shared.witness().map(ModelCodec::encode).ifPresent(message::setWitness);
        return message.build();
    }

    /** From the emptiness of what sticks out. */
    public static CheckContainmentResponse containment(Emptiness excess) {
        var message = CheckContainmentResponse.newBuilder()
                .setContained(is(excess, Emptiness.Verdict.EMPTY))
                .setUndecidedVolume(excess.undecided());
        excess.witness().map(ModelCodec::encode).ifPresent(message::setWitness);
        return message.build();
    }

    public static MeasureResponse encode(Measurement measured) {
        var message = MeasureResponse.newBuilder()
                .setVolume(encode(measured.volume()))
                .setEmptiness(verdict(measured.emptiness()));
        measured.emptiness().witness().map(ModelCodec::encode).ifPresent(message::setWitness);
        measured.centroid().map(ModelCodec::encode).ifPresent(message::setCentroid);
        measured.boundingBox()
                .ifPresent(box -> message.setBoundingBox(BoundingBox.newBuilder()
                        .setInner(ModelCodec.encode(box.inner()))
                        .setOuter(ModelCodec.encode(box.outer()))));
        return message.build();
    }

    public static MeasureDistanceResponse encode(Distance found) {
        var message = MeasureDistanceResponse.newBuilder().setDistance(encode(found.distance()));
        found.nearest()
                .ifPresent(pair ->
                        message.setFrom(ModelCodec.encode(pair.first())).setTo(ModelCodec.encode(pair.second())));
        return message.build();
    }

    /** Without its complex. */
    public static GetTopologyResponse encode(Topology topology) {
        return GetTopologyResponse.newBuilder()
                .setCertified(topology.certified())
                .addAllBetti(topology.betti())
                .build();
    }

    public static GetTopologyResponse encode(Topology.Complex complex) {
        var message = GetTopologyResponse.newBuilder();
        complex.vertices().forEach(box -> message.addCells(Cell.newBuilder().setBox(ModelCodec.encode(box))));
        for (int i = 0; i < complex.cells().size(); i++) {
            for (List<Integer> sides : complex.cells().get(i)) {
                message.addCells(Cell.newBuilder().setDimension(i + 1).addAllSides(sides));
            }
        }
        return message.build();
    }

    public static Finding encode(Requirements.Finding finding) {
        var message =
                Finding.newBuilder().setRequirement(finding.requirement().id()).setMet(encode(finding.status()));
        finding.emptiness().witness().map(ModelCodec::encode).ifPresent(message::setWitness);
        return message.build();
    }

    public static Truth encode(Requirements.Status status) {
        return switch (status) {
            case MET -> Truth.TRUTH_YES;
            case VIOLATED -> Truth.TRUTH_NO;
            case UNKNOWN -> Truth.TRUTH_UNKNOWN;
        };
    }

    public static GetEquationsResponse encode(Equations equations) {
        var message = GetEquationsResponse.newBuilder().addAllCoordinates(variables(equations.coordinates()));
        equations.normalForm().forEach(clause -> message.addNormalForm(encode(clause)));
        equations.systems().forEach(system -> message.addSystems(encode(system)));
        return message.build();
    }

    private static EquationSystem encode(Equations.Constraints system) {
        return EquationSystem.newBuilder()
                .setLabel(system.label())
                .addAllUnknowns(variables(system.unknowns()))
                .addAllEquations(system.equations())
                .addAllInequalities(system.inequalities())
                .build();
    }

    private static List<Variable> variables(List<Equations.Unknown> unknowns) {
        return unknowns.stream()
                .map(unknown -> Variable.newBuilder()
                        .setName(unknown.name())
                        .setMin(unknown.range().lo())
                        .setMax(unknown.range().hi())
                        .build())
                .toList();
    }

    private static dev.bricard.v1.Emptiness verdict(Emptiness found) {
        return dev.bricard.v1.Emptiness.valueOf("EMPTINESS_" + found.verdict());
    }

    private static Truth is(Emptiness found, Emptiness.Verdict claim) {
        if (found.verdict() == Emptiness.Verdict.UNKNOWN) {
            return Truth.TRUTH_UNKNOWN;
        }
        return found.verdict() == claim ? Truth.TRUTH_YES : Truth.TRUTH_NO;
    }
}
