package com.example;

import ai.timefold.solver.core.api.solver.SolverFactory;
import dev.ontime.OnTime;
import dev.ontime.io.InstanceReader;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.timefold.Plan;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;

/** Takes a folder for its files. With a second argument, it tries only the solver of that name. */
public final class Main {
    public static void main(String[] arguments) {
        Instance instance = OnTime.readInstance(Path.of("examples/matrix.json"));
        for (Solver solver : Solvers.all()) {
            if (arguments.length == 1 || solver.name().equals(arguments[1])) {
                System.out.println(solver.name() + ": " + outcomeOf(solver, instance));
            }
        }
        if (arguments.length == 1) {
            useFiles(Path.of(arguments[0]));
            Plan plan = SolverFactory.<Plan>createFromXmlFile(new File("examples/timefold/solverConfig.xml"))
                    .buildSolver()
                    .solve(Plan.of(instance));
            System.out.println("phase: " + plan.bnbResult().orElseThrow().status() + ", feasible: "
                    + plan.score().orElseThrow().isFeasible());
        }
    }

    private static String outcomeOf(Solver solver, Instance instance) {
        Settings settings = Settings.builder()
                .threads(1)
                .workLimit(solver.name().equals("timefold") ? 1000 : 1_000_000)
                .timeLimit(Duration.ofHours(1))
                .build();
        try {
            return Solvers.solve(solver, instance, settings).status().name();
        } catch (InvalidInputException e) {
            return e.getMessage();
        }
    }

    private static void useFiles(Path folder) {
        Instance orders = InstanceReader.of(Path.of("examples/orders.csv"))
                .setups(Path.of("examples/changeovers.csv"))
                .machines(3)
                .dueDate(480)
                .read();
        Result result = OnTime.solve(orders, OnTime.readSettings(Path.of("examples/configs/bnb.yaml")));
        OnTime.write(result, folder.resolve("plan.html"));
        for (String type : new String[] {"json", "csv", "xlsx"}) {
            Path file = folder.resolve("plan." + type);
            OnTime.write(result, file);
            boolean isSame = OnTime.readSchedule(orders, file).equals(result.best().orElseThrow().schedule());
            System.out.println(type + ": " + (isSame ? "read back" : "differs"));
        }
    }
}
