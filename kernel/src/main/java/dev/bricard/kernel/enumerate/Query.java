package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.work.Refusal;
import java.util.List;

/**
 * Which solutions are wanted.
 *
 * @param limit the most to send, or 0 for all
 * @param keep entities that stay where they are in the solved sketch
 * @param only if not empty, the entities that may move, with the points that they are built on or coincide with
 */
public record Query(int limit, List<String> keep, List<String> only, boolean skipsDegenerate) {
    public static final Query ALL = nearest(0);

    public Query {
        if (limit < 0) {
            throw new Refusal(Refusal.Reason.BAD_VALUE, "", "limit", "The limit is " + limit + ", which is below 0.");
        }
    }

    public static Query nearest(int limit) {
        return new Query(limit, List.of(), List.of(), false);
    }
}
