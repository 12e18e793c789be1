package dev.ontime.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ontime.bench.results.RunKey;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteReaderTest {
    @TempDir
    Path folder;

    @Test
    void crossesInstancesSolversAndSeedsUnderSharedLimits() throws IOException {
        // Two files and a grid of four; the second solver takes only the two smaller generated instances and one file.
        Files.copy(
                Path.of("examples/monday.json"),
                Files.createDirectory(folder.resolve("in")).resolve("a.json"));
        Files.copy(Path.of("examples/matrix.json"), folder.resolve("in/b.json"));

        Suite suite = read("""
                solvers: [bnb, {name: short, solver: search, workLimit: 5, maxJobs: 10}]
                instances:
                  - in/*.json
                  - generate: {kind: wide, jobs: [8, 20], machines: 2, slack: 1.5, seed: [3, 4]}
                seeds: [1, 2]
                timeLimit: 2s
                optima: {monday: -0.05}
                """);

        assertThat(suite.plan().runs()).hasSize(2 * (6 + 3)).contains(new RunKey("wide-n8-m2-s4-z1.5", "short", 2));
        assertThat(suite.plan().solvers())
                .containsExactly(
                        new SolverInfo("bnb", "bnb", 2, 0, 0, 1, Map.of()),
                        new SolverInfo("short", "search", 2, 5, 0, 1, Map.of()));
        assertThat(suite.optima()).containsEntry("monday", 0.05);
    }

    @Test
    void aGridDrawsDueDatesForTheSuitesGoalInAFixedOrder() throws IOException {
        // The order of the keys in the file does not matter, and the seed varies fastest.
        Suite suite = read("""
                minimise: tardy-jobs
                instances:
                  - generate: {seed: [1, 2], jobs: 4, machines: 2, tardinessFactor: 0.4, dueDateRange: 1, certain: [false, true]}
                solvers: [edd]
                """);

        assertThat(suite.cases())
                .extracting(instance -> instance.info().name())
                .containsExactly(
                        "paper-tardy-jobs-n4-m2-s1-tf0.4-rdd1",
                        "paper-tardy-jobs-n4-m2-s2-tf0.4-rdd1",
                        "paper-certain-tardy-jobs-n4-m2-s1-tf0.4-rdd1",
                        "paper-certain-tardy-jobs-n4-m2-s2-tf0.4-rdd1");
    }

    @Test
    void aListForAnOptionSweepsIt() throws IOException {
        // Two lists give their product. A single value holds for every variant, and is not part of its name.
        Suite suite = read("""
                instances: [{generate: {jobs: 4, machines: 2}}]
                solvers:
                  - {solver: bnb-paper, options: {memory: [8, 16], dominance: false, bound1: [true, false]}}
                  - {name: mine, solver: search, options: {memory: [32], regroup: null}}
                  - {solver: bnb, options: {memory: 64}}
                """);

        assertThat(suite.plan().solvers())
                .extracting(SolverInfo::name)
                .containsExactly(
                        "bnb-paper bound1=true memory=8",
                        "bnb-paper bound1=false memory=8",
                        "bnb-paper bound1=true memory=16",
                        "bnb-paper bound1=false memory=16",
                        "mine memory=32",
                        "bnb");
        assertThat(suite.contenders().get(1).settings().options())
                .isEqualTo(Map.of("bound1", "false", "dominance", "false", "memory", "8"));
        assertThat(suite.contenders().get(5).settings().options()).isEqualTo(Map.of("memory", "64"));
    }

    @Test
    void eachFileInASweepStartsFromTheSuitesFolder() throws IOException {
        Files.writeString(folder.resolve("a.xml"), "<solver/>");
        Suite suite = read("""
                instances: [{generate: {jobs: 4, machines: 2}}]
                solvers: [{solver: timefold, options: {solverConfig: [a.xml, ""]}}]
                """);

        assertThat(suite.contenders())
                .extracting(contender -> contender.settings().options().get("solverConfig"))
                .containsExactly(folder.resolve("a.xml").toString(), "");
    }

    @Test
    void shardsSplitTheRunsAndKeepAnInstancesSolversTogether() throws IOException {
        // With as many shards as solvers, dealing out single runs would give each shard one solver.
        Suite suite = read("{instances: [{generate: {jobs: [4, 5, 6], machines: 2}}], solvers: [bnb, greedy]}");

        assertThat(suite.trials(Shard.parse("2/2")))
                .extracting(Suite.Trial::key)
                .containsExactly(new RunKey("paper-n5-m2-s1", "bnb", 1), new RunKey("paper-n5-m2-s1", "greedy", 1));
        assertThat(suite.trials(Shard.parse("1/2"))).hasSize(4);
        assertThatThrownBy(() -> Shard.parse("0/2")).hasMessageContaining("from 1 to N");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "GRID, solvers: [bbn]|line 1, column 61: There is no solver 'bbn'",
                "GRID, solvers: [bnb, bnb]|Two solvers are called 'bnb'",
                "GRID, solvers: [{solver: bnb, seed: 2}], seeds: [1, 2]|list every seed",
                "GRID, solvers: [bnb], seed: 1|did you mean \"seeds\"",
                "GRID, solvers: [bnb], seeds: [1, 1]|seeds[1] is given twice",
                "GRID, solvers: [bnb], memory: 2|counts megabytes",
                "GRID, solvers: [bnb], optima: {x: -1}|no instance 'x'",
                "GRID, solvers: [bnb], optima: {x: 0.9}|give the logServiceLevel",
                "GRID, solvers: [{solver: bnb, options: {memory: [8, x]}}]|column 97: The option memory is 'x'",
                "GRID, solvers: [{solver: bnb, options: {memroy: [8]}}]|did you mean \"memory\"",
                "GRID, solvers: [{solver: bnb, options: {memory: [8, 8]}}]|memory[1] is given twice",
                "GRID, solvers: [{solver: bnb, options: {memory: []}}]|memory is empty",
                "GRID, solvers: [{solver: bnb, options: {memory: [8, null]}}]|memory[1] has no value",
                "GRID, solvers: [{solver: bnb, options: {method: [auto, tour], memory: MANY}}]|memory[128] takes this solver past the limit of 256",
                "GRID, seeds: MANY, solvers: [{solver: bnb, options: {a: [1, 2, 3, 4, 5, 6, 7, 8], b: [1, 2, 3, 4, 5, 6, 7]}}]|has 112000 runs",
                "GRID|has no solvers",
                "format: 2|newer release",
                "instances: [gone.json], solvers: [bnb]|no such file",
                "instances: [{generate: {jobs: 4}}]|needs both jobs and machines",
                "instances: [{generate: {jobs: 0, machines: 1}}], solvers: [bnb]|line 1, column 14: The number of jobs is 0",
                "instances: [{generate: {jobs: 4, machines: 2, certain: maybe}}]|use true or false",
                "instances: [{name: a}]|needs either file, or generate",
                "instances: [{generate: {jobs: MANY, machines: MANY, seed: MANY}}]|the limit is 100000"
            })
    void refusesAMistakeWithItsPlaceAndFix(String keys, String message) {
        String text = keys.replace("GRID", "instances: [{generate: {jobs: 4, machines: 2}}]")
                .replace("MANY", IntStream.rangeClosed(1, 2000).boxed().toList().toString());

        assertThatThrownBy(() -> read("{" + text + "}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private Suite read(String text) throws IOException {
        return SuiteReader.read(Files.writeString(folder.resolve("suite.yaml"), text), notice -> {});
    }
}
