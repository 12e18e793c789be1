package dev.ontime.bench.run;

import dev.ontime.bench.results.Fingerprint;
import dev.ontime.bench.results.Row;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The versions and the hardware behind a run. */
final class Environment {
    private static final Pattern LIBRARY = Pattern.compile("(timefold-solver-core|ortools-java)-(.+)\\.jar");

    private Environment() {}

    static Map<String, String> describe(ClassPath classPath) {
        Map<String, String> facts = new LinkedHashMap<>();
        // A package in a named module has no version, but the module has.
        facts.put(
                "ontime",
                Optional.ofNullable(Environment.class.getPackage().getImplementationVersion())
                        .or(() -> Optional.ofNullable(
                                        Environment.class.getModule().getDescriptor())
                                .flatMap(ModuleDescriptor::rawVersion))
                        .orElse("development"));
        for (Path entry : classPath.entries()) {
            String name = entry.toFile().getName();
            Matcher library = LIBRARY.matcher(name);
            if (library.matches()) {
                facts.put(library.group(1), library.group(2));
            } else if (name.matches("ontime(-[0-9].*)?\\.jar") && Files.isRegularFile(entry)) {
                facts.put("build", Fingerprint.of(entry));
            }
        }
        facts.put("java", System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
        facts.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        SystemFiles.processor().ifPresent(processor -> facts.put(Row.PROCESSOR, processor));
        facts.put("cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
        SystemFiles.installedMegabytes()
                .ifPresent(megabytes -> facts.put("memory", Math.round(megabytes / 1024.0) + " GB"));
        return facts;
    }
}
