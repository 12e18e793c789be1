package com.example;

import dev.ontime.model.Instance;
import dev.ontime.model.MachineSequence;
import dev.ontime.model.Schedule;
import dev.ontime.model.Scorer;
import dev.ontime.solver.Run;
import java.util.Arrays;

/** The schedule that one run is working on. It may lack jobs for a while, and may take forbidden steps. */
final class Draft {
    private final Instance instance;
    private final Run run;
    private final Scorer scorer;
    private final MachineSequence[] machines;
    private final int[] machineOf;

    // The inner loop reuses these, so that it allocates nothing.
    private final Score[] others;
    private final Score trial;
    private final Score best;

    Draft(Instance instance, Run run) {
        this.instance = instance;
        this.run = run;
        scorer = Scorer.of(instance);
        machines = new MachineSequence[instance.machines()];
        Arrays.setAll(machines, machine -> scorer.sequence(machine));
        machineOf = new int[instance.jobCount()];
        others = new Score[machines.length];
        Arrays.setAll(others, machine -> new Score(scorer));
        trial = new Score(scorer);
        best = new Score(scorer);
    }

    /** Puts a job in the best position on any machine that may run it. Each position counts as one unit of work. */
    void insert(int job) {
        addUpOthers();
        int bestMachine = -1;
        int bestPosition = -1;
        for (int machine = 0; machine < machines.length; machine++) {
            if (!instance.timesOn(machine).allows(job)) {
                continue;
            }
            MachineSequence sequence = machines[machine];
            for (int position = 0; position <= sequence.size(); position++) {
                double cost = sequence.tryInsert(position, job);
                trial.copy(others[machine]);
                trial.add(cost, sequence.trialLoad());
                if (bestMachine < 0 || trial.isBetterThan(best)) {
                    best.copy(trial);
                    bestMachine = machine;
                    bestPosition = position;
                }
            }
            run.addWork(sequence.size() + 1);
        }
        machines[bestMachine].tryInsert(bestPosition, job);
        machines[bestMachine].accept();
        machineOf[job] = bestMachine;
    }

    void remove(int job) {
        MachineSequence sequence = machines[machineOf[job]];
        int position = 0;
        while (sequence.job(position) != job) {
            position++;
        }
        sequence.tryRemove(position);
        sequence.accept();
    }

    Score score() {
        Score score = new Score(scorer);
        for (MachineSequence sequence : machines) {
            score.add(sequence.cost(), sequence.load());
        }
        return score;
    }

    /** For each machine, the score of all the others: first of those before it, and then also of those after it. */
    private void addUpOthers() {
        trial.clear();
        for (int machine = 0; machine < machines.length; machine++) {
            others[machine].copy(trial);
            trial.add(machines[machine].cost(), machines[machine].load());
        }
        trial.clear();
        for (int machine = machines.length - 1; machine >= 0; machine--) {
            others[machine].add(trial);
            trial.add(machines[machine].cost(), machines[machine].load());
        }
    }

    /** The run scores a schedule from scratch, which is slow, so it gets only those that may be the best so far. */
    void offer() {
        Score score = score();
        if (score.isAllowed() && score.objective() <= run.bestObjective()) {
            run.offer(Schedule.of(instance, sequences()));
        }
    }

    int[][] sequences() {
        return Arrays.stream(machines).map(MachineSequence::jobs).toArray(int[][]::new);
    }

    void restore(int[][] sequences) {
        for (int machine = 0; machine < machines.length; machine++) {
            int[] jobs = sequences[machine];
            machines[machine].tryReplace(0, machines[machine].size(), jobs, jobs.length);
            machines[machine].accept();
            for (int job : jobs) {
                machineOf[job] = machine;
            }
        }
    }
}
