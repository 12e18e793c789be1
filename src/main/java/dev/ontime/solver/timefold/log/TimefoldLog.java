package dev.ontime.solver.timefold.log;

import dev.ontime.solver.Run;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * While it is open, it sends to a run's log what Timefold logs on this thread and on the threads that this one starts.
 *
 * <p>Timefold logs through SLF4J, which has one back end for the whole program. If the program has none, SLF4J would discard
 * every line, so {@link BackEnd} can take that place without harm. If the program has one, it is left alone and gets
 * Timefold's lines, and the run's log gets a summary.
 */
public final class TimefoldLog implements AutoCloseable {
    private static final String PROVIDER_PROPERTY = "slf4j.provider";
    private static final ThreadLocal<@Nullable TimefoldLog> CURRENT = new InheritableThreadLocal<>();

    private static boolean hasTriedToInstall;
    private static volatile boolean isInstalled;

    private final @Nullable TimefoldLog previous = CURRENT.get();
    private final Run run;
    private final String prefix;

    /** Each line starts with the prefix. */
    public TimefoldLog(Run run, String prefix) {
        this.run = run;
        this.prefix = prefix;
        CURRENT.set(this);
    }

    /** Makes {@link BackEnd} SLF4J's back end if there is no other. It has no effect once anything has used SLF4J. */
    public static synchronized void install() {
        if (hasTriedToInstall) {
            return;
        }
        hasTriedToInstall = true;
        // Otherwise SLF4J reports on standard error which back end it loads, or that it has none.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        if (System.getProperty(PROVIDER_PROPERTY) == null && canInstall()) {
            // As a registered service, ours would conflict with the back end of any program that uses this library.
            System.setProperty(PROVIDER_PROPERTY, BackEnd.class.getName());
            try {
                isInstalled = LoggerFactory.getILoggerFactory() instanceof BackEnd;
            } finally {
                // Another application in this JVM may have its own copy of SLF4J, which must not see the property.
                System.clearProperty(PROVIDER_PROPERTY);
            }
        }
    }

    /** Whether SLF4J has no back end, and can load ours. */
    private static boolean canInstall() {
        ClassLoader loader = LoggerFactory.class.getClassLoader();
        try {
            return Class.forName(BackEnd.class.getName(), false, loader) == BackEnd.class
                    && !ServiceLoader.load(SLF4JServiceProvider.class, loader)
                            .iterator()
                            .hasNext();
        } catch (ClassNotFoundException | LinkageError | ServiceConfigurationError e) {
            // SLF4J is older than version 2, or belongs to a container, or the program's own back end is broken.
            return false;
        }
    }

    /** Whether a line that Timefold logs on this thread has a reader. */
    static boolean isRead() {
        TimefoldLog log = CURRENT.get();
        return log != null && log.run.isLogging();
    }

    static void passOn(String text) {
        TimefoldLog log = CURRENT.get();
        if (log != null) {
            log.write(text);
        }
    }

    /** Logs a line of ours that stands in for Timefold's own, if those go to the program's back end. */
    public void summarise(String text) {
        if (!isInstalled) {
            write(text + " The details are in the program's SLF4J log.");
        }
    }

    private void write(String text) {
        text.lines().forEach(line -> run.log(prefix + line));
    }

    @Override
    public void close() {
        if (previous == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(previous);
        }
    }
}
