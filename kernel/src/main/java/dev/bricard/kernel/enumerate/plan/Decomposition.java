package dev.bricard.kernel.enumerate.plan;

import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Projection;
import dev.bricard.kernel.enumerate.algebra.RowSpace;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Splits a square system into the smallest blocks that can be solved one after another: a perfect matching of equations
 * to unknowns, and then the strongly connected components, as in Dulmage and Mendelsohn's decomposition.
 */
public final class Decomposition {
    /** As many equations as unknowns, each ascending. */
    public record Block(List<Integer> unknowns, List<Integer> equations) {}

    private final List<Polynomial> equations;
    private final int[] equationOf;
    private final int[] visited;
    private final int[] lowest;
    private final Deque<Integer> open = new ArrayDeque<>();
    private final List<Block> blocks = new ArrayList<>();
    private int visits;

    private Decomposition(List<Polynomial> equations, int size) {
        this.equations = equations;
        equationOf = new int[size];
        Arrays.fill(equationOf, -1);
        visited = new int[size];
        lowest = new int[size];
    }

    /**
     * The equations, among some that are tried in order, whose gradients at a complex point are independent. Counting
     * would not find them: the double banana has as many equations as unknowns, and still turns.
     */
    public static List<Integer> independent(List<Polynomial> equations, List<Integer> order, double[] point) {
        boolean isReal = equations.stream().allMatch(Polynomial::isReal) && Vectors.isReal(point);
        RowSpace span = new RowSpace(isReal ? point.length / 2 : point.length, Projection.RANK_TOLERANCE);
        List<Integer> chosen = new ArrayList<>();
        for (int index : order) {
            double[] gradient = equations.get(index).gradientAt(point);
            if (isReal ? span.add(Vectors.realPart(gradient)) : span.add(gradient) && span.add(timesI(gradient))) {
                chosen.add(index);
            }
        }
        return chosen;
    }

    private static double[] timesI(double[] vector) {
        double[] turned = new double[vector.length];
        Arrays.setAll(turned, i -> i % 2 == 0 ? -vector[i + 1] : vector[i - 1]);
        return turned;
    }

    /**
     * The blocks, each after those that it needs.
     *
     * @param chosen independent equations, as many as the unknowns that they hold
     * @param size more than the number of any unknown
     */
    public static List<Block> of(List<Polynomial> equations, List<Integer> chosen, int size) {
        Decomposition decomposition = new Decomposition(equations, size);
        chosen.forEach(equation -> decomposition.match(equation, new BitSet()));
        for (int unknown = 0; unknown < size; unknown++) {
            if (decomposition.equationOf[unknown] >= 0 && decomposition.visited[unknown] == 0) {
                decomposition.visit(unknown);
            }
        }
        return decomposition.blocks;
    }

    private boolean match(int equation, BitSet tried) {
        int[] unknowns = equations.get(equation).variables();
        for (boolean mayDisplace : new boolean[] {false, true}) {
            for (int unknown : unknowns) {
                if (equationOf[unknown] < 0 || (mayDisplace && displace(unknown, tried))) {
                    equationOf[unknown] = equation;
                    return true;
                }
            }
        }
        return false;
    }

    private boolean displace(int unknown, BitSet tried) {
        if (tried.get(unknown)) {
            return false;
        }
        tried.set(unknown);
        return match(equationOf[unknown], tried);
    }

    /** Tarjan's search, which closes a component only after all that it needs. */
    private void visit(int unknown) {
        visited[unknown] = ++visits;
        lowest[unknown] = visits;
        open.push(unknown);
        for (int needed : equations.get(equationOf[unknown]).variables()) {
            if (visited[needed] == 0) {
                visit(needed);
            }
            lowest[unknown] = Math.min(lowest[unknown], lowest[needed]);
        }
        if (lowest[unknown] == visited[unknown]) {
            Set<Integer> members = new TreeSet<>();
            while (!members.contains(unknown)) {
                lowest[open.element()] = Integer.MAX_VALUE;
                members.add(open.pop());
            }
            blocks.add(new Block(
                    List.copyOf(members),
                    members.stream().map(member -> equationOf[member]).sorted().toList()));
        }
    }
}
