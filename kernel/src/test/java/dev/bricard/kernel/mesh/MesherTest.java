package dev.bricard.kernel.mesh;

import static dev.bricard.kernel.mesh.Meshes.fineness;
import static dev.bricard.kernel.mesh.Meshes.nearest;
import static dev.bricard.kernel.region.RoundingMode.INNER;
import static dev.bricard.kernel.region.RoundingMode.NEAREST;
import static dev.bricard.kernel.region.RoundingMode.OUTER;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.surface.Inspection;
import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.solid.Models;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class MesherTest {
    private static final double[] TILT = {0.6, -0.8, 0, 0, 0.48, 0.36, -0.8, 0, 0.64, 0.48, 0.6, 0};

    private final Models models = new Models();

    private Meshing on(String id, RoundingMode mode, double grid, boolean floats) {
        return Meshes.of(models, id, new Mesher.Options(fineness(mode, grid, 0), floats, false, false));
    }

    @Test
    void flushBoxesAreOneBoxOfTwelveTriangles() {
        String joined = models.union(models.box(-1, 0, 0, 0.3, 0.7, 1), models.box(0.3, 0, 0, 1.1, 0.7, 1));

        Mesh mesh = on(joined, NEAREST, 0, false).mesh();

        assertThat(mesh.triangleCount()).isEqualTo(12);
        assertThat(mesh.vertices()).contains(new Vec3(-1, 0, 0), new Vec3(1.1, 0.7, 1));
    }

    @Test
    void aTiltedSheetKeepsItsCorners() {
        Mesh mesh = nearest(models, models.transform(models.box(0, 0, 0, 3, 3, 0.003), TILT), 0)
                .mesh();

        assertThat(mesh.triangleCount()).isEqualTo(12);
        assertThat(mesh.vertices()).contains(new Vec3(-0.6f, 2.52f, 3.36f), Vec3.ZERO);
    }

    @Test
    void aFlushHoleLeavesNoSkinAndNoVertexWithinAFlatFace() {
        Meshing plate =
                nearest(models, models.difference(models.box(0, 0, 0, 2, 2, 1), models.rod(0.4, 1, 1, 0, 1)), 0);

        assertThat(plate.betti()).containsExactly(1, 1, 0);
        assertThat(plate.mesh().vertices())
                .filteredOn(vertex -> Math.abs(Math.hypot(vertex.x() - 1, vertex.y() - 1) - 0.4) > 1e-6)
                .hasSize(8);
    }

    @Test
    void theDefaultToleranceSuitsAThinLensLostInItsBounds() {
        String lens = models.intersection(
                models.implicit("xyz", "x^2 + y^2 + z^2 - 1"),
                models.implicit("xyz", "(x - 0.66)^2 + (y - 1.32)^2 + (z - 1.32)^2 - 1"),
                models.box(-100, -100, -100, 100, 100, 100));

        Meshing meshing = nearest(models, lens, 0);

        assertThat(meshing.mesh().volume()).isCloseTo(2 * PI * 1e-4 * (3 - 0.01) / 3, withinPercentage(0.5));
        assertThat(meshing.betti()).containsExactly(1, 0, 0);
    }

    @Test
    void theTwoSidesOfAWallFarThinnerThanTheToleranceDoNotCross() {
        Meshing shell = nearest(models, models.difference(models.ball(1, 0, 0, 0), models.ball(0.995, 0, 0, 0)), 0.03);

        assertThat(shell.betti()).containsExactly(1, 0, 1);
        assertThat(Inspection.faults(shell.mesh(), Models.EFFORT)).isEmpty();
    }

    @Test
    void partsThatTouchAlongAnEdgeOrAtACornerArePartedInEveryMode() {
        String chain =
                models.union(models.box(0, 0, 0, 1, 1, 1), models.box(1, 1, 0, 2, 2, 1), models.box(2, 2, 1, 3, 3, 2));

        assertThat(on(chain, NEAREST, 0, true).mesh().volume()).isCloseTo(3, within(1e-3));
        assertThat(on(chain, INNER, 0.1, false).betti()).containsExactly(3, 0, 0);
        assertThat(on(chain, OUTER, 0.1, false).betti()).containsExactly(1, 0, 0);
    }

    @Test
    void aSweptCubeKeepsTheCornersThatOnlyItsHiddenVariableKnows() {
        String slid = models.sweep(models.box(0, 0, 0, 1, 1, 1), "1,0,0,t,0,1,0,t/2,0,0,1,t/4");

        Mesh mesh = nearest(models, slid, 0.008).mesh();

        assertThat(mesh.volume()).isCloseTo(2.75, within(1e-4));
        for (Vec3 corner : List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z, new Vec3(2, 1.5, 1.25))) {
            assertThat(mesh.vertices()).anyMatch(vertex -> vertex.distanceTo(corner) < 1e-4);
        }
    }

    @Test
    void projectionsSumsAndParametricSetsHaveTheirVolumes() {
        String shadow = models.shadow(models.ball(1, 0, 0, 0, 0), 3);
        String sum = models.sum(models.rod(0.5, 0, 0, 0, 1), models.box(0, 0, 0, 1, 1, 0.5));
        String wedge = models.parametric(
                "u,u*v,w", new Node.Parameter("u", 1, 2), new Node.Parameter("v", 0, 1), new Node.Parameter("w", 0, 1));

        assertThat(nearest(models, shadow, 0.005).mesh().volume()).isCloseTo(4 * PI / 3, withinPercentage(1.5));
        assertThat(nearest(models, sum, 0.005).mesh().volume()).isCloseTo(1.5 * (3 + PI / 4), withinPercentage(1));
        assertThat(nearest(models, wedge, 0.005).mesh().volume()).isCloseTo(1.5, withinPercentage(1));
    }

    @Test
    void theSummaryTellsATopologyThatAgreesFromOneThatDoesNot() {
        String pierced = models.difference(models.box(0, 0, 0, 1, 1, 1), models.rod(0.02, 0.5, 0.5, -1, 2));

        Meshing fine = Meshes.of(models, pierced, new Mesher.Options(fineness(NEAREST, 0, 0), true, false, true));
        Meshing filled = Meshes.of(models, pierced, new Mesher.Options(fineness(OUTER, 0.1, 0), true, false, true));

        assertThat(fine.certified()).contains(List.of(1, 1, 0));
        assertThat(fine.differs()).isFalse();
        assertThat(filled.differs()).isTrue();
    }

    @Test
    void aBoxOnTheGridIsItsOwnInnerAndOuterMeshUnlessFloatsMoveTheGrid() {
        String box = models.box(0, 0, 0, 0.3, 0.5, 1);

        for (RoundingMode mode : List.of(INNER, OUTER)) {
            Meshing exact = on(box, mode, 0.1, false);
            assertThat(exact.gap()).hasValue(0);
            assertThat(exact.mesh().vertices()).hasSize(8).contains(Vec3.ZERO, new Vec3(0.3, 0.5, 1));
        }
        // The float nearest to 0.3 is above it.
        assertThat(on(box, INNER, 0.1, true).mesh().vertices()).contains(new Vec3(0.2f, 0.5, 1));
    }

    @Test
    void stepsBracketTheVolumeByTheGapThatTheyState() {
        String torus = models.add(new Node.Torus(1.2, 0.4));
        double volume = 2 * PI * PI * 1.2 * 0.16;

        Meshing inner = on(torus, INNER, 0.1, true);
        Meshing outer = on(torus, OUTER, 0.1, true);

        assertThat(volume - inner.mesh().volume()).isBetween(0.0, inner.gap().orElseThrow());
        assertThat(outer.mesh().volume() - volume).isBetween(0.0, outer.gap().orElseThrow());
        assertThat(outer.gap().orElseThrow()).isLessThan(2.5 * 0.1 * (4 * PI * PI * 1.2 * 0.4));
    }

    @Test
    void floatsFarFromTheOriginStillGiveASoundMeshOrARefusal() {
        String far = models.difference(models.ball(1, 1e5, 0, 0), models.box(1e5, 0, 0, 1e5 + 2, 2, 2));

        Mesh mesh = nearest(models, far, 0.005).mesh();

        assertThat(mesh.vertices()).allMatch(vertex -> vertex.x() == (float) vertex.x());
        assertThat(Inspection.faults(mesh, Models.EFFORT)).isEmpty();
        assertThat(mesh.volume()).isCloseTo(7 * PI / 6, withinPercentage(2));
        assertThatThrownBy(() -> on(far, OUTER, 0.001, true))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Floats");
    }

    @Test
    void setsWithNoVolumeHaveEmptyMeshes() {
        String apart = models.intersection(models.ball(1, 0, 0, 0), models.ball(1, 1.2, 1.2, 1.2));
        String flat = models.intersection(models.box(0, 0, 0, 1, 1, 1), models.box(0, 0, 1, 1, 1, 2));

        for (RoundingMode mode : RoundingMode.values()) {
            assertThat(on(apart, mode, 0, true).betti()).containsExactly(0, 0, 0);
            assertThat(on(flat, mode, 0, true).mesh().isEmpty()).isTrue();
        }
    }

    @Test
    void threadsChangeNothingAndProgressNeverFalls() {
        Graph graph = models.graph(
                models.difference(models.ball(1, 0, 0, 0), models.rod(0.3, 0.5, 0, -2, 2)), Optional.empty());
        Mesher.Options options = new Mesher.Options(fineness(NEAREST, 0, 0.005), true, true, false);
        List<Double> fractions = new ArrayList<>();
        List<Mesh> previews = new ArrayList<>();

        Mesh alone = Mesher.mesh(graph, "", options, Models.EFFORT, Progress.ignored())
                .mesh();
        Effort threads = new Effort(Budget.unlimited(), Workers.of(ForkJoinPool.commonPool(), 3));
        Mesh shared = Mesher.mesh(graph, "", options, threads, (done, preview) -> {
                    fractions.add(done);
                    preview.ifPresent(previews::add);
                })
                .mesh();

        assertThat(shared.vertices()).isEqualTo(alone.vertices());
        assertThat(fractions).isSorted();
        assertThat(previews).singleElement().matches(preview -> preview.triangleCount() < alone.triangleCount());
        Meshes.assertClosedManifold(previews.get(0));
    }

    @Test
    void aCancelledCallThrows() {
        Graph graph = models.graph(models.ball(1, 0, 0, 0), Optional.empty());
        List<Double> heard = new ArrayList<>();
        Effort effort =
                new Effort(Budget.unlimited().withCancellation(() -> heard.size() > 20), Workers.callingThread());

        assertThatThrownBy(() -> Mesher.mesh(
                        graph,
                        "",
                        new Mesher.Options(fineness(NEAREST, 0, 0), true, false, true),
                        effort,
                        (done, preview) -> heard.add(done)))
                .isInstanceOf(BudgetExhausted.class);
    }

    @Test
    void refusalsNameTheCause() {
        assertThatThrownBy(() -> nearest(models, models.add("disc", new Node.Ball(Models.at(0, 0), 1)), 0))
                .hasMessageContainingAll("disc", "2D");
        assertThatThrownBy(() -> nearest(models, models.implicit("xyz", "z"), 0))
                .hasMessageContaining("bounds");
        assertThatThrownBy(() -> on(models.ball(1, 0, 0, 0), INNER, 1e-7, false))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> fineness(NEAREST, 0, Double.NaN)).hasMessageContaining("tolerance");
    }
}
