package dev.ontime.engine.portfolio;

import dev.ontime.engine.core.Workers;
import dev.ontime.solver.Run;
import dev.ontime.solver.StopReason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs the chosen methods one after another, and gives the heuristics their turns beside each. When the last method is done,
 * the heuristics get the rest of the run. All shares are measured in work and not in time, so a run on one thread with a work
 * limit repeats exactly.
 */
final class Dispatcher {

    /** A turn that lowers the objective by less than this share has gained little, and the heuristics' ratio falls. */
    private static final double LEAST_USEFUL_GAIN = 0.003;

    private static final long WAIT_NANOS = 200_000;

    private final Run run;
    private final List<Member> members;
    private final Turn allThreads;

    /** The last in the list comes first, since the list goes from the general heuristics to the specialised ones. */
    private final List<Member> heuristics = new ArrayList<>();

    private volatile boolean isMethodDone;

    Dispatcher(Run run, List<Member> members) {
        this.run = run;
        this.members = members;
        allThreads = new Turn(Turn.Kind.STEP, 0, run.settings().threads(), Long.MAX_VALUE);
        members.stream().filter(member -> member.role == Role.HEURISTIC).forEach(heuristics::add);
        Collections.reverse(heuristics);
    }

    void runAll() {
        List<Member> main =
                members.stream().filter(member -> member.role != Role.FINISH).toList();
        for (int at = 0; at < main.size(); at++) {
            if (main.get(at).method.runsAfterStop() || !run.shouldStop()) {
                runMethod(main.get(at), main.stream().skip(at + 1L).allMatch(later -> later.role == Role.HEURISTIC));
            }
        }
        improveToTheEnd(allThreads);
        members.stream().filter(member -> member.role == Role.FINISH).forEach(member -> member.step(allThreads));
    }

    private void runMethod(Member member, boolean isLast) {
        Sharing sharing = member.method.sharing();
        int threads = allThreads.threads();
        isMethodDone = false;
        if (threads == 1 || sharing.threads() == Sharing.Threads.ALL) {
            alternate(member, sharing, allThreads, true);
        } else if (sharing.threads() == Sharing.Threads.EACH) {
            Workers.run(run, threads, thread -> alternate(member, sharing, threads(thread, 1), true));
        } else {
            Workers.run(run, 2, worker -> {
                if (worker == 0) {
                    alternate(member, sharing, threads(0, 1), false);
                    joinSpareThreads(isLast);
                } else {
                    useSpareThreads(threads(1, threads - 1), sharing, isLast);
                }
            });
        }
    }

    private static Turn threads(int first, int count) {
        return new Turn(Turn.Kind.STEP, first, count, Long.MAX_VALUE);
    }

    /** Takes the method's steps on some threads and, if {@code shares}, the heuristics' turns in between. */
    private void alternate(Member member, Sharing sharing, Turn own, boolean shares) {
        boolean rotates = sharing.threads() == Sharing.Threads.ALL;
        double ratio = sharing.mostRatio();
        // The method's work for which the heuristics have not had their share. It is negative after a turn that ran
        // long.
        double owed = 0;
        int turns = 0;
        do {
            Outcome outcome = member.step(own);
            if (outcome.state() == Outcome.State.SOLVED) {
                run.stop(StopReason.FINISHED);
            } else if (outcome.state() == Outcome.State.DONE) {
                isMethodDone = true;
            }
            boolean isWaiting = outcome.state() == Outcome.State.WAITING;
            owed += shares ? outcome.work() : 0;
            while ((isWaiting || owed > 0) && !isMethodDone && !run.shouldStop()) {
                Turn turn = owed > 0
                        ? own.as(Turn.Kind.SHARE, (long) Math.min(ratio * owed, (double) sharing.longestTurn()) + 1)
                        : own.as(Turn.Kind.BRIEF, sharing.longestTurn());
                Optional<Member> heuristic = heuristicFor(turn, rotates ? ++turns : 1);
                if (heuristic.isEmpty()) {
                    waitIdly(isWaiting, own);
                    break;
                }
                double before = run.bestObjective();
                long work = heuristic.get().improve(turn);
                boolean isUseful = Double.isInfinite(before) || run.bestObjective() < (1 - LEAST_USEFUL_GAIN) * before;
                ratio = Math.max(sharing.leastRatio(), Math.min(sharing.mostRatio(), isUseful ? 2 * ratio : ratio / 3));
                owed -= (1 + work) / ratio;
                isWaiting = false;
            }
        } while (!isMethodDone && !run.shouldStop());
    }

    /** Without a heuristic, only another thread's step can end a method's wait. */
    private void waitIdly(boolean isWaiting, Turn own) {
        if (isWaiting && own.threads() == allThreads.threads()) {
            isMethodDone = true;
        } else if (isWaiting) {
            LockSupport.parkNanos(WAIT_NANOS);
        }
    }

    private void useSpareThreads(Turn spare, Sharing sharing, boolean isLast) {
        Turn turn = spare.as(isLast ? Turn.Kind.REST : Turn.Kind.SHARE, sharing.longestTurn());
        Optional<Member> heuristic = heuristicFor(turn, 1);
        while (heuristic.isPresent() && !isMethodDone && !run.shouldStop()) {
            heuristic.get().improve(turn);
            heuristic = heuristicFor(turn, 1);
        }
    }

    /**
     * A heuristic may keep the spare threads to the end of the run, so the first thread must not wait for them. It does wait if
     * the best heuristic cannot run on it separately, since such a heuristic hands its threads back after each turn.
     */
    private void joinSpareThreads(boolean isLast) {
        Turn first = threads(0, 1);
        if (isLast && heuristicFor(first, 1).equals(heuristicFor(allThreads, 1))) {
            improveToTheEnd(first);
        }
    }

    private void improveToTheEnd(Turn threads) {
        Turn rest = threads.as(Turn.Kind.REST, Long.MAX_VALUE);
        boolean canImprove = run.best().isPresent();
        while (canImprove && !run.shouldStop()) {
            Optional<Member> heuristic = heuristicFor(rest, 1);
            heuristic.ifPresent(member -> member.improve(rest));
            canImprove = heuristic.isPresent() && run.bestObjective() > 0;
        }
    }

    /** The first heuristic that is ready and does not pass on the turn with this number, which counts from 1. */
    private Optional<Member> heuristicFor(Turn turn, int number) {
        if (heuristics.stream().anyMatch(member -> member.heuristic().isExhausted())) {
            return Optional.empty();
        }
        return heuristics.stream()
                .filter(member -> number % member.heuristic().passesEvery() != 0
                        && member.heuristic().isReady(turn))
                .findFirst();
    }
}
