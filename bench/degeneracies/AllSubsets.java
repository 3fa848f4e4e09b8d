import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Scanner;

/**
 * The baseline: Imbach's method as his thesis defence gives it. Every subset of the points has bounds on its rank. The
 * axioms narrow them, an open rank is branched on, and each finished matroid is charged its degree of restriction.
 *
 * <p>Usage: {@code java AllSubsets.java POINTS SECONDS}, with a line "LEAST MOST POINT..." on standard input for each
 * constraint in space. It repeats the search for that long, and prints for each finished run its seconds, the number
 * of matroids and the least degree of restriction.
 */
public final class AllSubsets {
    private static final int DIMENSION = 3;

    private final int points;
    private final long deadline;
    private long matroids;
    private int leastRestriction = Integer.MAX_VALUE;

    private AllSubsets(int points, long deadline) {
        this.points = points;
        this.deadline = deadline;
    }

    public static void main(String[] arguments) {
        int points = Integer.parseInt(arguments[0]);
        List<int[]> constraints = new ArrayList<>();
        for (Scanner input = new Scanner(System.in); input.hasNextLine(); ) {
            constraints.add(Arrays.stream(input.nextLine().split(" "))
                    .mapToInt(Integer::parseInt)
                    .toArray());
        }
        long deadline = System.nanoTime() + (long) (1e9 * Double.parseDouble(arguments[1]));
        while (true) {
            long start = System.nanoTime();
            AllSubsets search = new AllSubsets(points, deadline);
            search.run(constraints);
            if (search.isLate()) {
                return;
            }
            System.out.println(
                    (System.nanoTime() - start) / 1e9 + " " + search.matroids + " " + search.leastRestriction);
        }
    }

    private boolean isLate() {
        return System.nanoTime() > deadline;
    }

    private void run(List<int[]> constraints) {
        Table table = new Table(new byte[1 << points], new byte[1 << points]);
        for (int set = 1; set < 1 << points; set++) {
            table.most[set] = (byte) Math.min(DIMENSION, Integer.bitCount(set) - 1);
        }
        table.least[0] = table.most[0] = -1;
        for (int[] constraint : constraints) {
            int set = Arrays.stream(constraint).skip(2).map(point -> 1 << point).sum();
            table.narrow(set, constraint[0], constraint[1]);
        }
        complete(table);
    }

    private void complete(Table table) {
        if (isLate() || !table.propagate()) {
            return;
        }
        int open = 0;
        for (int set = 1; set < 1 << points; set++) {
            if (table.least[set] < table.most[set] && (open == 0 || Integer.bitCount(set) < Integer.bitCount(open))) {
                open = set;
            }
        }
        if (open == 0) {
            matroids++;
            leastRestriction = Math.min(leastRestriction, restriction(table.most));
            return;
        }
        for (int rank = table.least[open]; rank <= table.most[open]; rank++) {
            Table branch = new Table(table.least.clone(), table.most.clone());
            branch.narrow(open, rank, rank);
            complete(branch);
        }
    }

    /** Each closed set costs (|F| - 1 - rank)(3 - rank), less the points for which a smaller one has paid. */
    private int restriction(byte[] ranks) {
        List<int[]> paid = new ArrayList<>();
        int sum = 0;
        for (int set = 1; set < 1 << points; set++) {
            int surplus = Integer.bitCount(set) - 1 - ranks[set];
            if (surplus > 0 && ranks[set] < DIMENSION && isClosed(set, ranks)) {
                for (int[] smaller : paid) {
                    surplus -= (smaller[0] & ~set) == 0 ? smaller[1] : 0;
                }
                paid.add(new int[] {set, surplus});
                sum += surplus * (DIMENSION - ranks[set]);
            }
        }
        return sum;
    }

    private boolean isClosed(int set, byte[] ranks) {
        for (int point = 1; point < 1 << points; point <<= 1) {
            if ((set & point) == 0 && ranks[set | point] == ranks[set]) {
                return false;
            }
        }
        return true;
    }

    /** The bounds on the affine dimension of each subset, and the subsets whose neighbours have yet to hear of them. */
    private final class Table {
        final byte[] least;
        final byte[] most;
        private final Deque<Integer> changed = new ArrayDeque<>();
        private boolean isPossible = true;

        Table(byte[] least, byte[] most) {
            this.least = least;
            this.most = most;
        }

        void narrow(int set, int atLeast, int atMost) {
            if (atLeast > least[set] || atMost < most[set]) {
                least[set] = (byte) Math.max(least[set], atLeast);
                most[set] = (byte) Math.min(most[set], atMost);
                isPossible &= least[set] <= most[set];
                changed.add(set);
            }
        }

        boolean propagate() {
            while (isPossible && !changed.isEmpty()) {
                int set = changed.poll();
                for (int x = 1; x < 1 << points; x <<= 1) {
                    onePointMore(set & ~x, set | x);
                    for (int y = 1; y < x; y <<= 1) {
                        int base = set & ~x & ~y;
                        submodular(base, base | x, base | y, base | x | y);
                    }
                }
            }
            return isPossible;
        }

        private void onePointMore(int smaller, int larger) {
            narrow(larger, least[smaller], most[smaller] + 1);
            narrow(smaller, least[larger] - 1, most[larger]);
        }

        private void submodular(int common, int a, int b, int union) {
            narrow(union, -1, most[a] + most[b] - least[common]);
            narrow(common, -1, most[a] + most[b] - least[union]);
            narrow(a, least[union] + least[common] - most[b], DIMENSION);
            narrow(b, least[union] + least[common] - most[a], DIMENSION);
        }
    }
}
