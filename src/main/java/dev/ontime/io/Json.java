package dev.ontime.io;

import dev.ontime.analysis.Comparison;
import dev.ontime.analysis.Fit;
import dev.ontime.analysis.Quote;
import dev.ontime.analysis.Simulation;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import java.io.IOException;
import java.io.Writer;

/** Writes JSON in full precision to a writer, which is flushed and left open. For a file, use {@link OutputFile}. */
public final class Json {
    private Json() {}

    /** Writes an instance, which {@link InstanceReader} reads back. */
    public static void write(Instance instance, Writer writer) throws IOException {
        InstanceWriter.write(instance, writer);
    }

    /** Writes a result, which {@link ScheduleReader} reads back. */
    public static void write(Result result, Writer writer) throws IOException {
        ResultWriter.write(result, writer);
    }

    /** Writes an evaluation as a result without a solver or a bound. */
    public static void write(Evaluation evaluation, Writer writer) throws IOException {
        ResultWriter.write(evaluation, writer);
    }

    /** Writes a comparison, with each solver's whole result. */
    public static void write(Comparison comparison, Writer writer) throws IOException {
        ComparisonWriter.write(comparison, writer);
    }

    /** Writes a quote, which {@link ScheduleReader} reads back. */
    public static void write(Quote quote, Writer writer) throws IOException {
        AnalysisWriter.write(quote, writer);
    }

    /** Writes a simulation. */
    public static void write(Simulation simulation, Writer writer) throws IOException {
        AnalysisWriter.write(simulation, writer);
    }

    /** Writes fitted jobs, which {@link InstanceReader} reads back. */
    public static void write(Fit fit, Writer writer) throws IOException {
        AnalysisWriter.write(fit, writer);
    }
}
