package dev.ontime.engine.portfolio;

import dev.ontime.engine.core.Problem;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list of methods for one goal. For each run it asks every method whether it fits, logs the answers, and has a
 * {@link Dispatcher} run the chosen ones in the order of the list. It is immutable, so one portfolio can serve many runs.
 */
public final class Portfolio {

    /** A line of the list. The name appears in the log and in a result's {@code methods}. */
    public record Entry(String name, Role role, Function<Search, Method> factory) {}

    private final List<Entry> entries;
    private final @Nullable String onlyProof;

    public Portfolio(Entry... entries) {
        this(List.of(entries), null);
    }

    private Portfolio(List<Entry> entries, @Nullable String onlyProof) {
        this.entries = entries;
        this.onlyProof = onlyProof;
    }

    /** The same list, with only the entries that pass a test. */
    public Portfolio filter(Predicate<Entry> keeps) {
        return new Portfolio(entries.stream().filter(keeps).toList(), onlyProof);
    }

    /** The names of the methods of proof. */
    public List<String> proofs() {
        return entries.stream()
                .filter(entry -> entry.role == Role.PROOF)
                .map(Entry::name)
                .toList();
    }

    /** The same list, with this as its only method of proof. That method is used even where it is not promising. */
    public Portfolio provingBy(String name) {
        return new Portfolio(entries, name);
    }

    /**
     * Chooses the methods and runs them.
     *
     * @throws InvalidInputException if a method of proof was asked for by name, and cannot take the problem
     */
    public void solve(Problem problem, Run run) {
        if (onlyProof != null && !proofs().contains(onlyProof)) {
            throw new InvalidInputException("The method " + onlyProof + " cannot take the goal " + run.goal()
                    + "; use one of " + String.join(", ", proofs()) + ", or leave the option out.");
        }
        Search search = new Search(problem, run);
        List<Member> members =
                entries.stream().map(entry -> new Member(entry, search)).toList();
        choose(members, search);
        if (run.isLogging()) {
            run.log(row("Method", "Chosen", "Reason"));
            members.forEach(member -> run.log(row(member.name, member.isChosen ? "yes" : "no", member.reason)));
        }
        new Dispatcher(run, members.stream().filter(member -> member.isChosen).toList()).runAll();
    }

    /** The heuristics come last, since what suits them depends on the memory that the others leave. */
    private void choose(List<Member> members, Search search) {
        Map<Role, String> replacedBy = new EnumMap<>(Role.class);
        List<Member> inOrder = new ArrayList<>(members);
        inOrder.sort(Comparator.comparing(member -> member.role == Role.HEURISTIC));
        for (Member member : inOrder) {
            boolean isAskedFor = member.name.equals(onlyProof);
            if (member.role == Role.PROOF && onlyProof != null && !isAskedFor) {
                member.reason = "the option method is " + onlyProof;
            } else if (replacedBy.containsKey(member.role)) {
                member.reason = "not needed with " + replacedBy.get(member.role);
            } else {
                Fit fit = member.method.fit();
                if (isAskedFor && fit.verdict() == Fit.Verdict.IMPOSSIBLE) {
                    throw new InvalidInputException("The method " + onlyProof + " cannot take this instance, because "
                            + fit.reason() + "; use another, or leave the option out.");
                }
                boolean suits = fit.verdict() == Fit.Verdict.SUITS;
                member.reason = isAskedFor && !suits ? "asked for, although " + fit.reason() : fit.reason();
                member.isChosen = suits || isAskedFor;
                if (member.isChosen) {
                    search.choose(member.method, fit);
                    fit.replaces().forEach(role -> replacedBy.put(role, member.name));
                }
            }
        }
    }

    private static String row(String name, String chosen, String reason) {
        return String.format(Locale.ROOT, "%-18s  %-6s  %s", name, chosen, reason);
    }
}
