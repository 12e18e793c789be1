package dev.ontime.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Charges a run's time, work and improvements to the method that the current thread is running. Whatever happens outside
 * any method is charged to an account with the solver's own name.
 */
final class MethodLedger {

    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final Account solver;

    /** It is inherited, so that the threads which a method starts are charged to that method too. */
    @SuppressWarnings("ThreadLocalUsage") // Runs may overlap on a thread, so each needs its own.
    private final ThreadLocal<@Nullable Entry> entered = new InheritableThreadLocal<>();

    private record Entry(Account account, Thread thread) {}

    static final class Account {
        final String name;
        final LongAdder work = new LongAdder();
        final LongAdder schedules = new LongAdder();
        final LongAdder bounds = new LongAdder();

        // The clock runs while at least one thread is in the method.
        private int threads;
        private long since;
        private long nanos;

        private Account(String name) {
            this.name = name;
        }

        private synchronized void addThreads(int change) {
            long now = System.nanoTime();
            nanos += threads > 0 ? now - since : 0;
            since = now;
            threads += change;
        }

        private synchronized MethodSummary summary() {
            addThreads(0);
            return new MethodSummary(name, nanos / 1e9, work.sum(), schedules.sum(), bounds.sum());
        }
    }

    MethodLedger(String solverName) {
        solver = account(solverName);
    }

    private synchronized Account account(String name) {
        return accounts.computeIfAbsent(name, Account::new);
    }

    Account current() {
        Entry entry = entered.get();
        return entry == null ? solver : entry.account;
    }

    /** If one method calls another, the clock of the outer one stands still meanwhile. */
    void charge(String method, Runnable task) {
        Entry outer = entered.get();
        Account paused = outer != null && outer.thread.equals(Thread.currentThread()) ? outer.account : null;
        Account account = account(method);
        entered.set(new Entry(account, Thread.currentThread()));
        account.addThreads(1);
        if (paused != null) {
            paused.addThreads(-1);
        }
        try {
            task.run();
        } finally {
            account.addThreads(-1);
            if (paused != null) {
                paused.addThreads(1);
            }
            if (outer == null) {
                entered.remove();
            } else {
                entered.set(outer);
            }
        }
    }

    /** In the order in which they first ran. The solver's own account is left out if named methods did everything. */
    synchronized List<MethodSummary> summaries() {
        return accounts.values().stream()
                .map(Account::summary)
                .filter(method -> accounts.size() == 1
                        || !method.name().equals(solver.name)
                        || method.work() + method.schedules() + method.bounds() > 0)
                .toList();
    }
}
