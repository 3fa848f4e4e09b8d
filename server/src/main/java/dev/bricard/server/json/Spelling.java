package dev.bricard.server.json;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a person meant. */
public final class Spelling {
    private static final int MOST_LISTED = 30;

    private Spelling() {}

    /** A sentence that suggests the nearest name, or lists them all if none is near. */
    public static String advice(String typed, List<String> names) {
        String plain = plain(typed);
        Optional<String> near = names.stream()
                .filter(name -> distance(plain, plain(name)) <= Math.min(2, (plain.length() + 1) / 3))
                .min(Comparator.comparingInt(name -> distance(plain, plain(name))))
                .or(() -> names.stream()
                        .filter(name -> plain.length() > 2 && plain(name).endsWith(plain))
                        .findFirst());
        return near.map(name -> "Did you mean \"" + name + "\"?")
                .orElseGet(() ->
                        "Use one of: " + String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)))
                                + (names.size() > MOST_LISTED ? ", ..." : "."));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** The fewest letters added, dropped, changed or swapped with a neighbour. */
    private static int distance(String a, String b) {
        if (Math.abs(a.length() - b.length()) > 2) {
            return Integer.MAX_VALUE;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
