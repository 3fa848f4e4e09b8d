package dev.bricard.conformance.judge;

import com.google.gson.JsonElement;

/** One way of judging a value, which a case calls by a tag. */
@FunctionalInterface
interface Judge {
    /**
     * Judges one value.
     *
     * @param argument what the case wrote after the tag
     * @throws Mismatch if the value fails
     */
    void judge(JsonElement argument, JsonElement actual);
}
