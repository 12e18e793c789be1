package dev.ontime.solver.timefold;

/** Timefold logs through SLF4J, which warns on standard error if the program has no back end. */
final class Logging {
    private Logging() {}

    /** Turns off SLF4J's warnings about itself, unless the program has chosen their level. Its own logging is untouched. */
    static void allowNoBackEnd() {
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }
}
