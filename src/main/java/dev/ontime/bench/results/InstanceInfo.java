package dev.ontime.bench.results;

/**
 * What a benchmark keeps of an instance.
 *
 * @param fingerprint differs if any number in the instance does
 */
public record InstanceInfo(String name, int jobs, int machines, String fingerprint) {}
