package dev.bricard.server.wire;

import dev.bricard.v1.ErrorReason;
import dev.bricard.v1.GetLimitsResponse;
import java.time.Duration;
import java.util.Map;

/** The limits of one daemon: the usual ones, but for those that are set. */
public record Quotas(Map<Quota, Long> set) {
    public static final Quotas USUAL = new Quotas(Map.of());

    /** For a command that has its process to itself. */
    public static final Quotas ALONE = new Quotas(Map.of(
            Quota.JOB_SECONDS, Long.MAX_VALUE, Quota.EDIT_SECONDS, Long.MAX_VALUE, Quota.MEMORY_BYTES, Long.MAX_VALUE));

    public long get(Quota quota) {
        return set.getOrDefault(quota, quota.usual());
    }

    public Duration time(Quota seconds) {
        return Duration.ofSeconds(get(seconds));
    }

    /** The error that names a limit, in its message and as its id. */
    public Failure exceeded(Quota quota) {
        return new Failure(
                ErrorReason.ERROR_REASON_LIMIT_EXCEEDED,
                quota.key(),
                "",
                "The limit " + quota.key() + " of " + get(quota) + " is reached. " + quota.description() + ".");
    }

    public GetLimitsResponse encode() {
        GetLimitsResponse.Builder table = GetLimitsResponse.newBuilder();
        for (Quota quota : Quota.values()) {
            table.addLimitsBuilder().setName(quota.key()).setValue(get(quota)).setDescription(quota.description());
        }
        return table.build();
    }
}
