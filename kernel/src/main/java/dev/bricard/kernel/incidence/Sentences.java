package dev.bricard.kernel.incidence;

import dev.bricard.kernel.work.Phrases;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Findings in words. */
final class Sentences {
    private static final List<String> NUMBERS =
            List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

    private static final int MOST_NAMES = 24;

    private Sentences() {}

    /**
     * @param flats the position
     * @param released the stated flats that hold by themselves there
     */
    static String ofDegeneracy(Points points, List<Flat> flats, List<Flat> released, int extraFreedom) {
        String gain = "the figure gains " + freedoms(extraFreedom) + ".";
        String condition = "If " + facts(flats.stream().map(points::named).toList()) + ", ";
        if (released.size() < 2) {
            return condition + gain;
        }
        Set<Integer> ranks = released.stream().map(Flat::rank).collect(Collectors.toSet());
        String noun = ranks.size() > 1 ? "lines and faces" : ranks.contains(1) ? "lines" : "faces";
        boolean isHinge = flats.stream().allMatch(flat -> flat.rank() < Collections.min(ranks));
        return condition + "the " + number(released.size()) + " " + noun
                + (isHinge ? " can turn" : " hold by themselves") + ", and " + gain;
    }

    static String ofWarning(List<Incidence> flats, int extraFreedom, boolean isExact) {
        return "The figure is " + (isExact ? "in" : "near") + " a degenerate position, where " + facts(flats)
                + ". There its incidences leave it " + freedoms(extraFreedom) + ".";
    }

    static String ofEvasion(List<Incidence> flats, List<Incidence> theorem) {
        return "The figure is in a special position, where " + facts(flats) + ". In general " + facts(theorem)
                + ", and here they do not.";
    }

    static String ofImplied(Incidence incidence, List<String> constraints, List<String> contradicted) {
        return "Points " + fact(incidence)
                + (constraints.isEmpty()
                        ? ", as they are drawn on one workplane."
                        : ", because of " + list(constraints) + ".")
                + (contradicted.isEmpty() ? "" : " That is at odds with " + list(contradicted) + ".");
    }

    private static String facts(List<Incidence> flats) {
        return list(flats.stream().map(Sentences::fact).toList());
    }

    private static String fact(Incidence flat) {
        return list(flat.points()) + " "
                + List.of("coincide", "line up", "lie in one plane").get(flat.rank());
    }

    private static String freedoms(int extra) {
        return number(extra) + (extra == 1 ? " more freedom" : " more freedoms");
    }

    private static String number(int count) {
        return count < NUMBERS.size() ? NUMBERS.get(count) : Integer.toString(count);
    }

    private static String list(List<String> all) {
        if (all.size() > MOST_NAMES) {
            return String.join(", ", all.subList(0, MOST_NAMES - 1)) + " and " + (all.size() - MOST_NAMES + 1)
                    + " more";
        }
        return Phrases.list(all);
    }
}
