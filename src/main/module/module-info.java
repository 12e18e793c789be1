/**
 * OnTime. Only the supported packages are exported. The module is open, because Timefold, Jackson, SLF4J and picocli reach
 * internal classes by reflection.
 */
// Timefold 1, Commons Math and OR-Tools have no descriptors.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
open module dev.ontime {
    requires transitive ai.timefold.solver.core;
    requires transitive org.jspecify;
    requires com.fasterxml.jackson.databind;
    requires commons.math3;
    requires info.picocli;
    requires java.management;
    requires java.xml;
    requires org.apache.commons.csv;
    requires org.dhatim.fastexcel;
    requires org.slf4j;
    requires org.yaml.snakeyaml;

    // Timefold 1 needs it, but has no descriptor to say so.
    requires jakarta.xml.bind;

    // These may be left out, or be on the class path; see NativeLibrary.
    requires static com.google.protobuf;
    requires static ortools.java;

    exports dev.ontime;
    exports dev.ontime.analysis;
    exports dev.ontime.bench;
    exports dev.ontime.io;
    exports dev.ontime.model;
    exports dev.ontime.solver;
    exports dev.ontime.solver.timefold;
    exports dev.ontime.testkit;

    // It is not supported, but the classes of the Timefold model inherit from it.
    exports dev.ontime.solver.timefold.binding;

    uses dev.ontime.solver.Solver;
    uses org.slf4j.spi.SLF4JServiceProvider;

    provides dev.ontime.solver.Solver with
            dev.ontime.solver.bnb.BnbSolver,
            dev.ontime.solver.search.SearchSolver,
            dev.ontime.solver.nominal.NominalSolver,
            dev.ontime.solver.edd.EddSolver,
            dev.ontime.solver.paper.GreedySolver,
            dev.ontime.solver.paper.PaperSolver,
            dev.ontime.solver.timefold.TimefoldSolver,
            dev.ontime.solver.timefold.TimefoldBnbSolver,
            dev.ontime.solver.cpsat.CpSatSolver;
}
