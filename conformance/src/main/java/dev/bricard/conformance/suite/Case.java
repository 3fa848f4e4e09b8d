package dev.bricard.conformance.suite;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;

/**
 * Steps that test one requirement.
 *
 * @param name its file's name, a slash, and its own
 * @param figures the values that its steps may name
 */
public record Case(
        String name,
        String profile,
        Requirement requirement,
        boolean needsToken,
        List<Step> steps,
        Map<String, JsonElement> figures) {}
