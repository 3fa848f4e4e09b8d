package dev.bricard.conformance.cli;

import dev.bricard.conformance.play.Examiner;
import dev.bricard.conformance.play.Result;
import dev.bricard.conformance.report.HtmlReport;
import dev.bricard.conformance.report.JUnitReport;
import dev.bricard.conformance.report.TextReport;
import dev.bricard.conformance.suite.Case;
import dev.bricard.conformance.suite.Role;
import dev.bricard.conformance.suite.Suite;
import dev.bricard.conformance.suite.UserFile;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.conformance.wire.Stop;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses cases, runs them, and writes the reports. */
final class Run {
    @Option(
            names = "--profile",
            paramLabel = "NAME",
            split = ",",
            description = "Only the cases of these profiles (default: all).")
    private List<String> profiles = new ArrayList<>();

    @Option(
            names = "--filter",
            paramLabel = "TEXT",
            description = "Only the cases whose name holds this, or that cite this requirement. May be repeated.")
    private List<String> filters = new ArrayList<>();

    @Option(
            names = "--cases",
            paramLabel = "FILE",
            description = "Run this file's cases in place of the suite's. May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--known-failures",
            paramLabel = "FILE",
            description = "Names of cases that are expected to fail, one a line. One that passes fails the run.")
    private @Nullable Path knownFailures;

    @Option(names = "--junit", paramLabel = "FILE", description = "Write a report in JUnit's XML.")
    private @Nullable Path junit;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a report as a web page.")
    private @Nullable Path html;

    @Option(names = "--list", description = "List the chosen cases with their profiles and requirements, and run none.")
    private boolean list;

    @Option(
            names = {"-v", "--verbose"},
            description = "Name every case, and show the calls of a failure in full.")
    private boolean verbose;

    int execute(
            Role role,
            Supplier<DaemonOptions.Reached> daemon,
            Function<Connection, Examiner> examiners,
            PrintWriter out) {
        List<Case> all = files.isEmpty() ? Suite.bundled(role) : Suite.from(role, files);
        List<Case> chosen = choose(all);
        Set<String> known = known(all);
        if (list) {
            chosen.forEach(each -> out.printf(
                    "%-13s %-4s %s%n", each.profile(), each.requirement().id(), each.name()));
            return 0;
        }
        TextReport text = new TextReport(out, verbose);
        List<Result> results = new ArrayList<>();
        try (Interruption interruption = new Interruption()) {
            try (DaemonOptions.Reached reached = daemon.get();
                    Examiner examiner = examiners.apply(reached.connection())) {
                try {
                    examiner.checkAlive();
                    for (Case next : chosen) {
                        Result result = examiner.run(next);
                        interruption.check();
                        Result judged = known.contains(next.name()) ? result.expectingFailure() : result;
                        results.add(judged);
                        text.add(judged);
                        if (result.verdict() == Result.Verdict.FAILED) {
                            examiner.checkAlive();
                        }
                    }
                } finally {
                    reached.connection().leftovers().forEach(text::addLeftover);
                }
            } catch (Stop stop) {
                chosen.stream()
                        .skip(results.size())
                        .forEach(unreached -> results.add(
                                Result.without(unreached, Result.Verdict.NOT_RUN, String.valueOf(stop.getMessage()))));
                report(role, results, text);
                throw stop;
            }
            report(role, results, text);
        }
        return results.stream().anyMatch(result -> result.verdict().failsTheRun()) ? 1 : 0;
    }

    private void report(Role role, List<Result> results, TextReport text) {
        if (results.stream().anyMatch(result -> result.verdict() != Result.Verdict.NOT_RUN)) {
            text.finish(role, results);
        }
        write(junit, () -> JUnitReport.of(role, results));
        write(html, () -> HtmlReport.of(role, results));
    }

    private List<Case> choose(List<Case> all) {
        Set<String> offered = all.stream().map(Case::profile).collect(Collectors.toCollection(TreeSet::new));
        profiles.stream()
                .filter(profile -> !offered.contains(profile))
                .findFirst()
                .ifPresent(profile -> {
                    throw new Stop("There is no profile \"" + profile + "\". The profiles are "
                            + String.join(", ", offered) + ".");
                });
        List<Case> chosen = all.stream()
                .filter(each -> profiles.isEmpty() || profiles.contains(each.profile()))
                .filter(each -> filters.isEmpty()
                        || filters.stream()
                                .anyMatch(filter -> each.name().contains(filter)
                                        || each.requirement().id().equals(filter)))
                .toList();
        if (chosen.isEmpty()) {
            throw new Stop("No case matches " + filters + ". --list shows them all.");
        }
        return chosen;
    }

    private Set<String> known(List<Case> all) {
        Set<String> known = new TreeSet<>(knownFailures == null ? List.of() : UserFile.lines(knownFailures));
        for (String name : known) {
            if (all.stream().noneMatch(each -> each.name().equals(name))) {
                throw new Stop(knownFailures + " names \"" + name + "\", which is no case.");
            }
        }
        return known;
    }

    private static void write(@Nullable Path file, Supplier<String> report) {
        if (file != null) {
            try {
                Files.createDirectories(file.toAbsolutePath().getParent());
                Files.writeString(file, report.get());
            } catch (IOException failure) {
                throw new Stop("Cannot write " + file + ": " + failure + ".");
            }
        }
    }
}
