package dev.glasslab.classroom.marks;

import dev.glasslab.lesson.Check;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.store.Submission;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * How a class has done on each check of a lesson. Every team counts once, however often it has tried.
 *
 * @param teams those with a graded submission
 * @param passed those whose latest one passes
 */
public record Statistics(int teams, int passed, int submissions, List<Rate> checks, List<Failure> failures) {
    /** Of the teams that met a check, how many passed it at their first try, and how many pass it at their latest. */
    public record Rate(String name, String title, int teams, int passedFirst, int passedLatest) {}

    /**
     * One way in which a check fails.
     *
     * @param teams how many failed so at their first or latest try
     * @param stillFailing how many did at their latest
     * @param example one team's message
     */
    public record Failure(String check, String title, String fault, int teams, int stillFailing, String example) {}

    private record Tries(Findings first, Findings latest) {}

    /** Checks are matched by name, so that versions of the lesson add up. Those of its present version are listed. */
    static Statistics of(Lesson lesson, List<Submission> all, Submissions submissions) {
        List<Submission> graded = all.stream().filter(Submission::isGraded).toList();
        List<Tries> teams = new ArrayList<>();
        for (List<Submission> own : graded.stream()
                .collect(Collectors.groupingBy(Submission::teamId, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            submissions
                    .findings(own.get(0))
                    .ifPresent(first -> teams.add(new Tries(
                            first, submissions.findings(own.get(own.size() - 1)).orElse(first))));
        }
        List<Rate> rates = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (Check check : lesson.checks()) {
            List<Tries> met = teams.stream()
                    .filter(tries -> line(tries.latest, check).isPresent())
                    .toList();
            rates.add(new Rate(
                    check.name(),
                    check.title(),
                    met.size(),
                    passes(met, Tries::first, check),
                    passes(met, Tries::latest, check)));
            failures.addAll(failures(met, check));
        }
        failures.sort(Comparator.comparingInt(Failure::stillFailing)
                .thenComparingInt(Failure::teams)
                .reversed());
        return new Statistics(
                teams.size(),
                (int) teams.stream().filter(tries -> tries.latest.passed()).count(),
                graded.size(),
                rates,
                failures);
    }

    private static Collection<Failure> failures(List<Tries> teams, Check check) {
        Map<String, Failure> byFault = new LinkedHashMap<>();
        for (Tries tries : teams) {
            Optional<Findings.Line> still = line(tries.latest, check).filter(line -> !line.passed());
            still.or(() -> line(tries.first, check).filter(line -> !line.passed()))
                    .ifPresent(line -> byFault.merge(
                            line.fault(),
                            new Failure(
                                    check.name(),
                                    check.title(),
                                    line.fault(),
                                    1,
                                    still.isPresent() ? 1 : 0,
                                    line.message()),
                            (sum, one) -> new Failure(
                                    sum.check,
                                    sum.title,
                                    sum.fault,
                                    sum.teams + 1,
                                    sum.stillFailing + one.stillFailing,
                                    one.stillFailing > 0 ? one.example : sum.example)));
        }
        return byFault.values();
    }

    private static int passes(List<Tries> teams, Function<Tries, Findings> which, Check check) {
        return (int) teams.stream()
                .flatMap(tries -> line(which.apply(tries), check).stream())
                .filter(Findings.Line::passed)
                .count();
    }

    private static Optional<Findings.Line> line(Findings findings, Check check) {
        return findings.checks().stream()
                .filter(line -> line.name().equals(check.name()))
                .findFirst();
    }
}
