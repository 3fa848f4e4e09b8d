package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.Projection;
import dev.bricard.kernel.enumerate.algebra.RealSystem;
import dev.bricard.kernel.enumerate.algebra.RowSpace;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.linalg.Sparsity;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Linearization;
import dev.bricard.kernel.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The solver's own equations for one part of a sketch, as a system whose points are its slots. It has every kind. */
final class SolverSystem implements RealSystem {
    private final SketchSystem system;
    private final List<Row> rows;
    private final Tape tape;

    private SolverSystem(SketchSystem system, List<Row> rows) {
        this.system = system;
        this.rows = rows;
        tape = Tape.withGradients(
                system.state(), rows.stream().map(Row::formula).toList());
    }

    /** With the rows that are independent in the part as it is drawn. */
    static SolverSystem of(Sketch part) {
        SketchSystem system = new SketchSystem(part, Map.of());
        double[][] gradients = new SolverSystem(system, system.rows())
                .at(system.state().drawing())
                .rows();
        RowSpace span = new RowSpace(system.state().size(), Projection.RANK_TOLERANCE);
        List<Row> independent = new ArrayList<>();
        for (int i = 0; i < gradients.length; i++) {
            if (span.add(gradients[i])) {
                independent.add(system.rows().get(i));
            }
        }
        return new SolverSystem(system, independent);
    }

    double[] drawn() {
        return system.state().drawing();
    }

    /** The drawing with every unknown moved at random, by about half the size of the part. */
    double[] shaken(SplittableRandom random) {
        double[] step = Vectors.random(system.state().size(), system.scale().size() / 2, random);
        Arrays.setAll(step, slot -> system.state().isUnknown(slot) ? step[slot] : 0);
        return moved(drawn(), 1, step);
    }

    Sketch sketch(double[] slots) {
        return system.readout().sketch(slots);
    }

    @Override
    public Linearization at(double[] slots) {
        Sparsity sparsity = tape.sparsity();
        double[] entries = new double[sparsity.entries()];
        tape.evaluate(slots);
        tape.jacobian(entries);
        double[] values = new double[rows.size()];
        double[][] gradients = new double[rows.size()][slots.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = rows.get(i).unit().wrap(tape.value(i) - rows.get(i).target());
            for (int entry = sparsity.start(i); entry < sparsity.end(i); entry++) {
                gradients[i][sparsity.column(entry)] = entries[entry];
            }
        }
        return new Linearization(values, gradients);
    }

    @Override
    public double[] moved(double[] slots, double factor, double[] step) {
        double[] moved = slots.clone();
        system.state().move(moved, step, factor);
        return moved;
    }
}
