package dev.ontime.engine.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.engine.core.FastRandom;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachinePlan;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import dev.ontime.testing.SplitTypes;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovesTest {
    private static final int MOVES = 4000;

    @ParameterizedTest(name = "{0} jobs, {1} machines, symmetric: {2}, initial and final setups: {3}")
    @CsvSource({
        "2, 1, true, true", "2, 5, true, true", "6, 6, true, true", "6, 6, false, true",
        "12, 1, true, true", "12, 1, false, true", "12, 3, true, false", "12, 3, false, false",
        "30, 4, true, true", "30, 4, false, true"
    })
    void everyMovePredictsWhatTheEvaluatorFinds(int jobs, int machines, boolean symmetric, boolean withEnds) {
        // Sums of whole numbers are exact in any order, so a prediction from running sums must match to the last bit.
        Instance instance = wholeNumbered(jobs, machines, symmetric, withEnds);
        Problem problem = jobs > 10 && withEnds ? SplitTypes.of(instance, 1) : new Problem(instance);
        assertThat(problem.types().get(0).isSymmetric()).isEqualTo(symmetric);
        int[] allJobs = IntStream.range(0, jobs).toArray();
        Routes routes = new Routes(problem);
        routes.load(problem.sequencesOf(Schedule.of(instance, allJobs))); // all other machines start idle
        ProposedMove proposal = new ProposedMove(problem, routes);
        Moves moves = new Moves(problem, routes, proposal, new FastRandom(1));
        int applied = 0;
        for (int move = 0; move < MOVES; move++) {
            moves.propose();
            proposal.apply();
            applied += Math.min(1, proposal.count());
            int[][] sequences = IntStream.range(0, routes.count())
                    .mapToObj(route -> routes.sequence(route).jobs())
                    .toArray(int[][]::new);
            assertThat(Arrays.stream(sequences)
                            .flatMapToInt(Arrays::stream)
                            .sorted()
                            .toArray())
                    .isEqualTo(allJobs);
            assertThat(Arrays.stream(allJobs)
                            .map(job -> routes.node(routes.routeOf(job), routes.positionOf(job)))
                            .toArray())
                    .isEqualTo(allJobs);
            assertPredicted(
                    proposal,
                    routes,
                    Evaluation.of(instance, Schedule.of(instance, sequences)).machines());
        }
        assertThat(applied).isGreaterThan(MOVES / 10);
    }

    private static void assertPredicted(ProposedMove proposal, Routes routes, List<MachinePlan> plans) {
        assertThat(IntStream.range(0, proposal.count()).map(proposal::route).toArray())
                .doesNotHaveDuplicates();
        for (int index = 0; index < proposal.count(); index++) {
            int route = proposal.route(index);
            assertThat(plans.get(route).mean())
                    .isEqualTo(proposal.sums(index).load)
                    .isEqualTo(routes.loadOf(route));
            assertThat(plans.get(route).variance())
                    .isEqualTo(proposal.sums(index).variance)
                    .isEqualTo(routes.varianceOf(route));
        }
    }

    private static Instance wholeNumbered(int jobs, int machines, boolean symmetric, boolean withEnds) {
        SplittableRandom random = new SplittableRandom(jobs);
        Instance.Builder builder = Instance.builder().machines(machines).dueDate(1000);
        double[][] setups = new double[jobs][jobs];
        for (int job = 0; job < jobs; job++) {
            builder.addJob(Job.withVariance("J" + job, random.nextInt(1000), random.nextInt(1000)));
            for (int other = 0; other < job; other++) {
                setups[job][other] = random.nextInt(1000);
                setups[other][job] = symmetric ? setups[job][other] : random.nextInt(1000);
            }
        }
        if (withEnds) {
            builder.initialSetups(random.ints(jobs, 0, 1000).asDoubleStream().toArray());
            builder.finalSetups(random.ints(jobs, 0, 1000).asDoubleStream().toArray());
        }
        return builder.setups(Setups.matrix(setups)).build();
    }
}
