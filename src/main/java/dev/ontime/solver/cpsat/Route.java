package dev.ontime.solver.cpsat;

import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleToLongFunction;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Which jobs one machine runs, and in what order: a circuit through the depot that may skip any job. A job that may not run
 * here has no node, and a forbidden step has no arc.
 */
final class Route {
    private final CpModel model;
    private final MachineType type;
    private final int depot;
    private final double mostLoad;
    private final int[] allowed;

    /** The jobs that may run here, and then the depot. */
    private final int[] nodes;

    /** Each node's successor in the hinted schedule. */
    private final int[] hint;

    /** For each job that may run here, whether it does. */
    private final Literal[] holds;

    /** Indexed by the two nodes of each step that {@link #hasArc} allows. It is empty if order does not matter. */
    private final Literal[][] arcs;

    Route(CpModel model, MachineType type, boolean ordered, int[] hintedJobs) {
        this(model, type, ordered, hintedJobs, Double.POSITIVE_INFINITY);
    }

    /** A route without the arcs whose two jobs alone would exceed a load. */
    Route(CpModel model, MachineType type, boolean ordered, int[] hintedJobs, double mostLoad) {
        this.mostLoad = mostLoad;
        this.model = model;
        this.type = type;
        depot = type.depot();
        allowed = ModelSize.jobsAllowedOn(type);
        nodes = IntStream.concat(Arrays.stream(allowed), IntStream.of(depot)).toArray();
        hint = successors(hintedJobs);
        holds = new Literal[depot];
        for (int job : allowed) {
            holds[job] = Hinted.flag(model, hint[job] != job);
        }
        arcs = new Literal[ordered ? depot + 1 : 0][];
        if (ordered) {
            addCircuit();
        }
    }

    /** Puts each job on exactly one of the routes. */
    static void shareJobs(CpModel model, List<Route> routes, int jobs) {
        IntStream.range(0, jobs)
                .forEach(job -> model.addExactlyOne(routes.stream()
                        .filter(route -> route.type.allows(job))
                        .map(route -> route.holds[job])
                        .toList()));
    }

    /** The schedule that the routes form in a solution. */
    static Schedule scheduleOf(Problem problem, List<Route> routes, ToLongFunction<LinearArgument> values) {
        return problem.scheduleOf(
                routes.stream().map(route -> route.sequence(values)).toList());
    }

    Sequence sequence(ToLongFunction<LinearArgument> values) {
        return new Sequence(type, jobs(values));
    }

    /** Whether a job that may run here does. */
    Literal holds(int job) {
        return holds[job];
    }

    /** Makes each job end at least an arc's length after its predecessor, or after 0 if it is the first. The route must be ordered. */
    void orderEnds(IntFunction<IntVar> ends, ToLongBiFunction<Integer, Integer> lengths) {
        for (int from : nodes) {
            for (int to : allowed) {
                if (from != to && hasArc(from, to)) {
                    long length = lengths.applyAsLong(from, to);
                    LinearExpr earliest = from == depot
                            ? LinearExpr.constant(length)
                            : LinearExpr.affine(ends.apply(from), 1, length);
                    model.addGreaterOrEqual(ends.apply(to), earliest).onlyEnforceIf(arcs[from][to]);
                }
            }
        }
    }

    /** A loop from a node to itself is always there, and means that the circuit skips the node. */
    private boolean hasArc(int from, int to) {
        return from == to || ModelSize.fitsIn(type, from, to, mostLoad);
    }

    private void addCircuit() {
        CircuitConstraint circuit = model.addCircuit();
        for (int from : nodes) {
            arcs[from] = new Literal[depot + 1];
            for (int to : nodes) {
                if (hasArc(from, to)) {
                    arcs[from][to] = from == to && to != depot ? holds[to].not() : Hinted.flag(model, hint[from] == to);
                    circuit.addArc(from, to, arcs[from][to]);
                }
            }
        }
        // A loop at the depot is an idle machine. Jobs must not then form a circuit of their own.
        holdNothingIf(arcs[depot][depot]);
    }

    private void holdNothingIf(Literal idle) {
        for (int job : allowed) {
            model.addImplication(idle, holds[job].not());
        }
    }

    /** A literal that can be true only if the machine has no job. */
    Literal addIdle() {
        if (arcs.length > 0) {
            return arcs[depot][depot];
        }
        Literal idle = Hinted.flag(model, hint[depot] == depot);
        holdNothingIf(idle);
        return idle;
    }

    /**
     * The sum of what each node adds: its mean and the setup into it. A typical setup is added to every arc from the
     * depot, and taken off again if the machine is busy. That changes no load, but it raises each job's lower bound,
     * which would otherwise assume that the job comes first and needs no setup.
     */
    LinearExpr addLoad(IntegerScale scale) {
        if (arcs.length == 0) {
            return sumOverJobs(job -> scale.arc(depot, job));
        }
        long offset = scale.typicalSetup();
        LinearExprBuilder sum = LinearExpr.newBuilder().addTerm(arcs[depot][depot].not(), -offset);
        for (int to : nodes) {
            SortedMap<Long, List<Literal>> arcsByTime = new TreeMap<>();
            long hinted = 0;
            for (int from : nodes) {
                if (hasArc(from, to)) {
                    long time = from == to ? 0 : scale.arc(from, to) + (from == depot ? offset : 0);
                    arcsByTime.computeIfAbsent(time, key -> new ArrayList<>()).add(arcs[from][to]);
                    hinted = hint[from] == to ? time : hinted;
                }
            }
            sum.add(Hinted.choice(model, arcsByTime, hinted));
        }
        return sum.build();
    }

    /** The load as a plain weighted sum of the arcs, which suits the linear relaxation. */
    LinearExpr linearLoad(DoubleToLongFunction ticks) {
        LinearExprBuilder sum = LinearExpr.newBuilder().add(sumOverJobs(job -> ticks.applyAsLong(type.mean(job))));
        for (int from : arcs.length == 0 ? new int[0] : nodes) {
            for (int to : nodes) {
                if (from != to && hasArc(from, to)) {
                    sum.addTerm(arcs[from][to], ticks.applyAsLong(type.setup(from, to)));
                }
            }
        }
        return sum.build();
    }

    /** The sum of a weight over the jobs that the machine runs. */
    LinearExpr sumOverJobs(IntToLongFunction weight) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int job : allowed) {
            sum.addTerm(holds[job], weight.applyAsLong(job));
        }
        return sum.build();
    }

    /** The machines of one type are interchangeable, so any schedule can renumber them by their number of jobs. */
    void holdNoMoreJobsThan(Route sameType) {
        model.addGreaterOrEqual(sameType.sumOverJobs(job -> 1), sumOverJobs(job -> 1));
    }

    /**
     * Literals that are all true exactly when the machine runs these jobs and no others, in this order if order
     * matters.
     */
    List<Literal> runs(int[] jobs) {
        int[] next = successors(jobs);
        List<Literal> literals = new ArrayList<>();
        for (int job : allowed) {
            literals.add(next[job] == job ? holds[job].not() : arcs.length == 0 ? holds[job] : arcs[job][next[job]]);
        }
        return literals;
    }

    /** The machine's jobs in a solution. */
    private int[] jobs(ToLongFunction<LinearArgument> values) {
        if (arcs.length == 0) {
            return Arrays.stream(allowed)
                    .filter(job -> values.applyAsLong(holds[job]) > 0)
                    .toArray();
        }
        return IntStream.iterate(after(depot, values), node -> node != depot, node -> after(node, values))
                .toArray();
    }

    private int after(int node, ToLongFunction<LinearArgument> values) {
        return Arrays.stream(nodes)
                .filter(to -> hasArc(node, to) && values.applyAsLong(arcs[node][to]) > 0)
                .findFirst()
                .orElseThrow();
    }

    /** Each node's successor. A node that is skipped follows itself. */
    private int[] successors(int[] jobs) {
        int[] next = IntStream.rangeClosed(0, depot).toArray();
        int last = depot;
        for (int job : jobs) {
            next[last] = job;
            last = job;
        }
        next[last] = depot;
        return next;
    }
}
