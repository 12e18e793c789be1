package dev.ontime.bench.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ontime.io.internal.FileProblems;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Setups;
import dev.ontime.model.TimeLaw;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.IdentityHashMap;

/** A short digest, for noticing that something has changed. */
public final class Fingerprint {
    private static final int BYTES = 8;

    private final MessageDigest digest;
    private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }

    /** Of an instance and the level of the quote that is asked for; or of the instance alone, for a level of 0. */
    public static String of(Instance instance, double serviceLevel) {
        return serviceLevel == 0
                ? of(instance)
                : new Fingerprint().add(of(instance)).add(serviceLevel).text();
    }

    /** Of everything that a solver sees, so not of the instance's name or of how its file is laid out. */
    public static String of(Instance instance) {
        Fingerprint all = new Fingerprint().add(instance.machines()).add(instance.dueDate());
        if (instance.goal() != Goal.RISK) {
            all.add(instance.goal().name());
        }
        if (instance.law() != TimeLaw.NORMAL || instance.paceSpread() > 0) {
            all.add(instance.law().toString()).add(instance.paceSpread());
        }
        // Only an instance that has dates or weights digests them, so that stored fingerprints of other instances stay
        // valid.
        if (instance.hasJobDueDates() || instance.jobs().stream().anyMatch(job -> job.weight() != 1)) {
            for (int job = 0; job < instance.jobCount(); job++) {
                all.add(instance.dueDateOf(job)).add(instance.job(job).weight());
            }
        }
        if (instance.hasNamedMachines() || !instance.features().isEmpty()) {
            return all.addEachMachine(instance).text();
        }
        for (int index = 0; index < instance.jobCount(); index++) {
            Job job = instance.job(index);
            all.add(job.id()).add(job.mean()).add(job.variance()).add(instance.setupRow(index));
            all.add(instance.initialSetup(index)).add(instance.finalSetup(index));
        }
        return all.add(instance.setups()).text();
    }

    /** Times and tables that machines share are digested once. */
    private Fingerprint addEachMachine(Instance instance) {
        instance.jobs().forEach(job -> add(job.id()));
        IdentityHashMap<Setups, String> ofTable = new IdentityHashMap<>();
        IdentityHashMap<MachineTimes, String> ofTimes = new IdentityHashMap<>();
        for (int machine = 0; machine < instance.machines(); machine++) {
            MachineTimes times = instance.timesOn(machine);
            add(instance.machine(machine).id());
            add(ofTable.computeIfAbsent(
                    times.setups(), table -> new Fingerprint().add(table).text()));
            add(ofTimes.computeIfAbsent(
                    times,
                    any -> new Fingerprint().add(times, instance.jobCount()).text()));
        }
        return this;
    }

    private Fingerprint add(MachineTimes times, int jobs) {
        add(times.readyTime()).add(times.window(Double.POSITIVE_INFINITY));
        times.breaks().forEach(pause -> add(pause.from()).add(pause.to()));
        if (!times.breaks().isEmpty()) {
            // The window is the same wherever in a break the shift ends, but the tardiness is not.
            add(times.availableUntil());
        }
        for (int job = 0; job < jobs; job++) {
            add(times.mean(job)).add(times.variance(job)).add(times.setupRow(job));
            add(times.initialSetup(job)).add(times.finalSetup(job));
        }
        return this;
    }

    private Fingerprint add(Setups setups) {
        for (int from = 0; from < setups.rows(); from++) {
            for (int to = 0; to < setups.rows(); to++) {
                add(setups.between(from, to));
            }
        }
        return this;
    }

    /** Of a file's bytes. */
    public static String of(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            Fingerprint all = new Fingerprint();
            bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), all.digest));
            return all.text();
        } catch (IOException e) {
            throw FileProblems.cannotRead(file, e);
        }
    }

    /** Of lines of text, in their order. */
    public static String of(Collection<String> lines) {
        Fingerprint all = new Fingerprint();
        lines.forEach(all::add);
        return all.text();
    }

    Fingerprint add(String text) {
        digest.update(text.getBytes(UTF_8));
        return add(text.length());
    }

    private Fingerprint add(double value) {
        digest.update(number.putLong(0, Double.doubleToLongBits(value)).array());
        return this;
    }

    String text() {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }
}
