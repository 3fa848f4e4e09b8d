package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Sets of unknowns whose signs can change together in any root of a family. One root stands for all its images. */
record Mirrors(List<BitSet> flips) {
    static final Mirrors NONE = new Mirrors(List.of());

    /** The null space, modulo 2, of the exponents. Each flip's last unknown belongs to no other flip. */
    static Mirrors of(List<Polynomial> equations) {
        int size = equations.size();
        Map<Integer, BitSet> echelon = new TreeMap<>();
        for (Polynomial equation : equations) {
            for (Polynomial.Term term : equation.terms()) {
                BitSet odd = new BitSet();
                IntStream.range(0, term.monomial().degree())
                        .map(term.monomial()::factor)
                        .filter(variable -> variable < size)
                        .forEach(odd::flip);
                insert(odd, echelon);
            }
        }
        List<BitSet> flips = new ArrayList<>();
        for (int free = 0; free < size; free++) {
            if (!echelon.containsKey(free)) {
                BitSet flip = new BitSet();
                flip.set(free);
                for (Map.Entry<Integer, BitSet> row : echelon.entrySet()) {
                    flip.set(row.getKey(), row.getValue().get(free));
                }
                flips.add(flip);
            }
        }
        Mirrors mirrors = new Mirrors(flips);
        // The trace test looks at the unknowns that no flip changes.
        return IntStream.range(0, size).anyMatch(mirrors::keeps) ? mirrors : NONE;
    }

    private static void insert(BitSet row, Map<Integer, BitSet> echelon) {
        echelon.forEach((pivot, other) -> {
            if (row.get(pivot)) {
                row.xor(other);
            }
        });
        int pivot = row.nextSetBit(0);
        if (pivot >= 0) {
            echelon.values().stream().filter(other -> other.get(pivot)).forEach(other -> other.xor(row));
            echelon.put(pivot, row);
        }
    }

    /** How many images a root in general position has, itself included. */
    long order() {
        return 1L << flips.size();
    }

    boolean keeps(int unknown) {
        return flips.stream().noneMatch(flip -> flip.get(unknown));
    }

    /** The image that stands for the others. */
    double[] representative(double[] root) {
        double[] image = root;
        for (BitSet flip : flips) {
            Complex last = Complex.read(image, flip.length() - 1);
            // The dividing line is askew, so that neither real nor imaginary numbers lie on it.
            image = last.re() + 0.618 * last.im() < 0 ? flipped(image, flip) : image;
        }
        return image;
    }

    List<double[]> images(double[] root) {
        List<double[]> images = new ArrayList<>(List.of(root));
        for (BitSet flip : flips) {
            images.addAll(images.stream().map(image -> flipped(image, flip)).toList());
        }
        return images;
    }

    private static double[] flipped(double[] root, BitSet flip) {
        double[] image = root.clone();
        flip.stream().forEach(unknown -> Complex.read(root, unknown).times(-1).write(image, unknown));
        return image;
    }
}
