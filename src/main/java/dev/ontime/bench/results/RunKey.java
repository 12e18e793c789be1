package dev.ontime.bench.results;

/** Names one run of a benchmark. */
public record RunKey(String instance, String solver, long seed) {
    private static final int MAX_NAME_LENGTH = 60;

    /** A name that any file system takes. The fingerprint keeps apart the keys that would otherwise share one. */
    String fileName() {
        String fingerprint = new Fingerprint().add(instance).add(solver).text();
        return safe(instance) + "_" + safe(solver) + "_" + seed + "_" + fingerprint + ".json";
    }

    private static String safe(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9]+", "-");
        return plain.substring(0, Math.min(plain.length(), MAX_NAME_LENGTH));
    }

    @Override
    public String toString() {
        return solver + " on " + instance + " with seed " + seed;
    }
}
