package dev.ontime.cli;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;

/** Ctrl-C and SIGTERM. They end the process at once, until a command has work to lose; from then on they ask it. */
final class Interrupts {
    /** Tools such as {@code timeout} send one signal twice, which is not a user losing patience. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private volatile boolean happened;
    private boolean deferred;
    private long firstNanos;

    /** From now on the command is left to finish, and should poll {@link #happened()}. */
    synchronized void defer() {
        deferred = true;
    }

    boolean happened() {
        return happened;
    }

    /** Records an interrupt, and says whether the process should end without waiting for the command. */
    synchronized boolean raise() {
        if (!happened) {
            firstNanos = System.nanoTime();
            happened = true;
        }
        return !deferred || System.nanoTime() - firstNanos > PATIENCE.toNanos();
    }

    /**
     * A shutdown hook could neither hear a second Ctrl-C nor set the exit status without skipping the other hooks. The
     * JDK keeps {@code sun.misc.Signal} for this, but the compiler's warning against naming it cannot be turned off.
     *
     * @return whether this runtime lets signals be handled; if not, they end the process as usual
     */
    boolean listenToSignals() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Object handler = Proxy.newProxyInstance(
                    Interrupts.class.getClassLoader(), new Class<?>[] {handlerType}, (proxy, method, arguments) -> {
                        if (raise()) {
                            System.exit(ExitStatus.INTERRUPTED);
                        }
                        return null;
                    });
            Method handle = signal.getMethod("handle", signal, handlerType);
            for (String name : List.of("INT", "TERM")) {
                handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            }
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
