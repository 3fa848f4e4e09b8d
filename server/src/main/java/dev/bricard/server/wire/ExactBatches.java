package dev.bricard.server.wire;

import dev.bricard.kernel.exact.Circumcentres;
import dev.bricard.kernel.exact.Crossings;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Meeting;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Point3;
import dev.bricard.kernel.exact.Predicates;
import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.exact.convex.ConvexPolygon2;
import dev.bricard.kernel.exact.convex.ConvexPolygon3;
import dev.bricard.kernel.exact.convex.Extent;
import dev.bricard.kernel.exact.lattice.NearestGridPoint;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.v1.ConstructRequest;
import dev.bricard.v1.ConstructResponse;
import dev.bricard.v1.ConstructResponse.Outcome;
import dev.bricard.v1.Construction;
import dev.bricard.v1.DecideRequest;
import dev.bricard.v1.DecideResponse;
import dev.bricard.v1.IntersectRequest;
import dev.bricard.v1.IntersectResponse;
import dev.bricard.v1.Predicate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Answers batches of predicates, intersection tests and constructions, whose operands are read as they are needed. */
public final class ExactBatches {
    /** So many answers still fit in one message. */
    private static final int CONSTRUCTIONS = 100_000;

    /** What one construction gave. */
    private record Built(Outcome outcome, List<Long> coordinates) {
        static final Built NONE = new Built(Outcome.OUTCOME_NONE, List.of());

        static Built at(Long... coordinates) {
            return new Built(Outcome.OUTCOME_POINT, List.of(coordinates));
        }

        static Built of(Optional<GridPoint> point) {
            return point.map(found -> at(found.x(), found.y())).orElse(NONE);
        }

        static Built of(Meeting meeting) {
            if (meeting instanceof Meeting.At point) {
                return at(point.x(), point.y());
            }
            return meeting == Meeting.NoCrossing.APART ? NONE : new Built(Outcome.OUTCOME_OVERLAP, List.of());
        }
    }

    /** How many numbers a query takes, or 0 if that varies, and what is made of them. */
    private record Recipe<T>(int numbers, Function<Coordinates, T> work) {}

    private ExactBatches() {}

    public static DecideResponse answer(DecideRequest request, Budget budget) {
        Recipe<Integer> recipe = recipe(request.getPredicate(), request.getPredicateValue());
        Batch batch = Batch.ofEqual(request.getCoordinatesList(), recipe.numbers, "coordinates", Limits.ITEMS);
        return DecideResponse.newBuilder()
                .addAllSigns(batch.answer(recipe.work, budget))
                .build();
    }

    public static IntersectResponse answer(IntersectRequest request, Budget budget) {
        int dimension = request.getDimension();
        if (dimension != 0 && dimension != 2 && dimension != 3) {
            throw Form.bad("", "dimension", "The dimension is 2 or 3, not " + dimension + ".");
        }
        Limits.checkCount(request.getPairsCount(), Limits.ITEMS, "pairs");
        IntFunction<Boolean> test =
                i -> dimension == 3 ? meetsInSpace(request.getPairs(i)) : meetsInPlane(request.getPairs(i));
        return IntersectResponse.newBuilder()
                .addAllMeets(Batch.each(request.getPairsCount(), "pairs", test, budget))
                .build();
    }

    public static ConstructResponse answer(ConstructRequest request, Budget budget) {
        Grid grid = RegionCodec.grid(request);
        Recipe<Built> recipe = recipe(request, grid);
        Batch batch = recipe.numbers == 0
                ? Batch.ofPolygons(request.getCoordinatesList(), request.getVertexCountsList(), CONSTRUCTIONS)
                : Batch.ofEqual(request.getCoordinatesList(), recipe.numbers, "coordinates", CONSTRUCTIONS);
        List<Long> nowhere =
                Collections.nCopies(request.getConstruction() == Construction.CONSTRUCTION_CIRCUMCENTER_3D ? 3 : 2, 0L);
        ConstructResponse.Builder response = ConstructResponse.newBuilder();
        for (Built built : batch.answer(in -> build(recipe, in.within(grid)), budget)) {
            response.addOutcomes(built.outcome)
                    .addAllCoordinates(built.coordinates.isEmpty() ? nowhere : built.coordinates);
        }
        return response.build();
    }

    /** A result out of range is no fault of the request, and must not cost the rest of the batch. */
    private static Built build(Recipe<Built> recipe, Coordinates in) {
        try {
            return recipe.work.apply(in);
        } catch (Refusal refusal) {
            if (refusal.reason() != Refusal.Reason.LIMIT_EXCEEDED) {
                throw refusal;
            }
            return new Built(Outcome.OUTCOME_TOO_FAR, List.of());
        }
    }

    private static Recipe<Integer> recipe(Predicate predicate, int number) {
        return switch (predicate) {
            case PREDICATE_ORIENTATION_2D ->
                new Recipe<>(6, in -> Predicates.orientation(in.point2(), in.point2(), in.point2()));
            case PREDICATE_ORIENTATION_3D ->
                new Recipe<>(12, in -> Predicates.orientation(in.point3(), in.point3(), in.point3(), in.point3()));
            case PREDICATE_IN_CIRCLE ->
                new Recipe<>(8, in -> Predicates.inCircle(in.point2(), in.point2(), in.point2(), in.point2()));
            case PREDICATE_CROSSING_ORDER ->
                new Recipe<>(16, in -> Crossings.compare(in.segment(), in.segment(), in.segment(), in.segment()));
            case PREDICATE_CROSSING_ORDER_ALONG ->
                new Recipe<>(12, in -> Crossings.compareAlong(in.segment(), in.segment(), in.segment()));
            case PREDICATE_UNSPECIFIED -> throw Form.bad("", "predicate", "The request names no predicate.");
            case UNRECOGNIZED -> throw Form.unknownNumber("", "predicate", number);
        };
    }

    private static Recipe<Built> recipe(ConstructRequest request, Grid grid) {
        Rounding rounding = RegionCodec.constant(request.getRounding(), Rounding.class, "rounding")
                .orElse(Rounding.NEAREST);
        return switch (request.getConstruction()) {
            case CONSTRUCTION_CROSSING ->
                new Recipe<>(8, in -> Built.of(Crossings.round(in.segment(), in.segment(), grid, rounding)));
            case CONSTRUCTION_CIRCUMCENTER_2D ->
                new Recipe<>(
                        6, in -> Built.of(Circumcentres.of(in.point2(), in.point2(), in.point2(), grid, rounding)));
            case CONSTRUCTION_CIRCUMCENTER_3D ->
                new Recipe<>(
                        12,
                        in -> Circumcentres.of(in.point3(), in.point3(), in.point3(), in.point3(), grid, rounding)
                                .map(centre -> Built.at(centre.x(), centre.y(), centre.z()))
                                .orElse(Built.NONE));
            case CONSTRUCTION_NEAREST_IN_SECTOR ->
                new Recipe<>(
                        8, in -> Built.of(Optional.of(NearestGridPoint.inSector(in.segment(), in.segment(), grid))));
            case CONSTRUCTION_NEAREST_IN_POLYGON ->
                new Recipe<>(0, in -> Built.of(NearestGridPoint.inPolygon(in.points2(), 0, grid)));
            case CONSTRUCTION_UNSPECIFIED -> throw Form.bad("", "construction", "The request names no construction.");
            case UNRECOGNIZED -> throw Form.unknownNumber("", "construction", request.getConstructionValue());
        };
    }

    private static boolean meetsInPlane(IntersectRequest.Pair pair) {
        ConvexPolygon2 polygon = ConvexPolygon2.of(new Coordinates(pair.getPolygonList()).points2());
        List<Point2> other = new Coordinates(pair.getOtherList()).points2();
        return extent(pair, other.size())
                .map(extent -> polygon.meets(extent, other.get(0), other.get(1)))
                .orElseGet(() -> polygon.meets(ConvexPolygon2.of(other)));
    }

    private static boolean meetsInSpace(IntersectRequest.Pair pair) {
        ConvexPolygon3 polygon = ConvexPolygon3.of(new Coordinates(pair.getPolygonList()).points3());
        List<Point3> other = new Coordinates(pair.getOtherList()).points3();
        return extent(pair, other.size())
                .map(extent -> polygon.meets(extent, other.get(0), other.get(1)))
                .orElseGet(() -> polygon.meets(ConvexPolygon3.of(other)));
    }

    /** Empty for a polygon. */
    private static Optional<Extent> extent(IntersectRequest.Pair pair, int points) {
        Optional<Extent> extent = RegionCodec.constant(pair.getKind(), Extent.class, "kind");
        if (extent.isPresent() && points != 2) {
            throw Form.bad("", "other", "A ray or a line is given by two points, not " + points + ".");
        }
        return extent;
    }
}
