import dev.ontime.model.Instance;
import dev.ontime.model.MachineSequence;
import dev.ontime.model.Schedule;
import dev.ontime.model.Scorer;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Simulated annealing that cools by the wall clock, which is the hardest kind of solver for a gate on a busy machine. */
public final class Annealer implements Solver {
    /** It only offers schedules whose objective is at least this multiple of the best that it has seen. */
    private static final double HANDICAP = 1.0;

    @Override
    public String name() {
        return "annealer";
    }

    @Override
    public String description() {
        return "Moves and swaps jobs, and can be made worse by a known factor.";
    }

    @Override
    public void solve(Instance instance, Run run) {
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        Scorer scorer = Scorer.of(instance);
        int count = instance.machines();
        MachineSequence[] machines = IntStream.range(0, count)
                .mapToObj(machine -> scorer.sequence(
                        machine,
                        IntStream.range(0, instance.jobCount()).filter(job -> job % count == machine).toArray()))
                .toArray(MachineSequence[]::new);
        double objective = Arrays.stream(machines).mapToDouble(MachineSequence::cost).sum();
        double best = objective;
        do {
            double temperature = 0.3 * Math.pow(0.1, run.shareSpent());
            for (int move = 0; move < 100; move++) {
                MachineSequence from = machines[random.nextInt(count)];
                MachineSequence to = machines[random.nextInt(count)];
                if (from == to || from.size() == 0) {
                    continue;
                }
                int source = random.nextInt(from.size());
                int target = random.nextInt(to.size() + 1);
                double costs = target < to.size() && random.nextBoolean()
                        ? from.tryReplace(source, to.job(target)) + to.tryReplace(target, from.job(source))
                        : from.tryRemove(source) + to.tryInsert(target, from.job(source));
                double trial = objective - from.cost() - to.cost() + costs;
                if (Math.log(trial / objective) < temperature * random.nextExponential()) {
                    from.accept();
                    to.accept();
                    objective = Arrays.stream(machines).mapToDouble(MachineSequence::cost).sum();
                    best = Math.min(best, objective);
                    if (objective >= HANDICAP * best && objective < run.bestObjective()) {
                        run.offer(Schedule.of(
                                instance, Arrays.stream(machines).map(MachineSequence::jobs).toArray(int[][]::new)));
                    }
                }
            }
            run.addWork(100);
        } while (!run.shouldStop());
    }
}
