package dev.bricard.kernel.enumerate.plan;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Unknown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A way to construct a block that loci alone cannot. Where a point has too few loci, some of its coordinates become
 * guides, which are held at chosen values. Where a later point then has too many, those equations are taken out.
 *
 * @param guides unknowns
 * @param takenOut equations, as many as the guides
 */
public record Reparametrisation(List<Integer> guides, List<Integer> takenOut) {
    /** Places next, each time, the point that lacks the fewest loci. The equations hold no unknowns but the block's. */
    public static Reparametrisation of(List<Unknown> unknowns, List<Polynomial> equations) {
        Map<Integer, List<Integer>> waiting = equations.stream()
                .flatMapToInt(equation -> Arrays.stream(equation.variables()))
                .distinct()
                .sorted()
                .boxed()
                .collect(Collectors.groupingBy(i -> unknowns.get(i).group(), TreeMap::new, Collectors.toList()));
        List<Integer> guides = new ArrayList<>();
        List<Integer> takenOut = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Map<Integer, List<Integer>> loci = new HashMap<>();
            for (int i = 0; i < equations.size(); i++) {
                int[] groups = Arrays.stream(equations.get(i).variables())
                        .map(unknown -> unknowns.get(unknown).group())
                        .filter(waiting::containsKey)
                        .distinct()
                        .toArray();
                if (groups.length == 1) {
                    loci.computeIfAbsent(groups[0], unused -> new ArrayList<>()).add(i);
                }
            }
            Map.Entry<Integer, List<Integer>> next = Collections.max(
                    waiting.entrySet(),
                    Comparator.comparingInt(group ->
                            loci.getOrDefault(group.getKey(), List.of()).size()
                                    - group.getValue().size()));
            List<Integer> coordinates = next.getValue();
            List<Integer> available = loci.getOrDefault(next.getKey(), List.of());
            int used = Math.min(coordinates.size(), available.size());
            guides.addAll(coordinates.subList(used, coordinates.size()));
            takenOut.addAll(available.subList(used, available.size()));
            waiting.remove(next.getKey());
        }
        return new Reparametrisation(guides, takenOut);
    }

    /** The figure on a random real branch, with the guides as in another. It meets all but the equations taken out. */
    public double[] otherBranch(
            List<Unknown> unknowns, List<Polynomial> equations, double[] figure, SplittableRandom random) {
        double[] known = Vectors.unknown(unknowns.size());
        guides.forEach(guide -> Complex.of(figure[guide]).write(known, guide));
        List<Polynomial> kept = IntStream.range(0, equations.size())
                .filter(i -> !takenOut.contains(i))
                .mapToObj(equations::get)
                .toList();
        double[] branch = figure;
        Optional<Reduction> next = Reduction.of(unknowns, kept, List.of(), known);
        while (next.isPresent()) {
            // Where loci miss each other, the rest stays as it was: any figure can start a path.
            Reduction reached = next.get();
            branch = reached.completedBy(figure);
            next = reached.choice().flatMap(choice -> {
                Choice.Way way = choice.ways().get(random.nextInt(choice.ways().size()));
                return way.isReal() ? reached.with(way) : Optional.empty();
            });
        }
        return branch;
    }
}
