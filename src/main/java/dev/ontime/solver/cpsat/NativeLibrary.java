package dev.ontime.solver.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.SatParameters;
import dev.ontime.model.InvalidInputException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools' native code, or says why it cannot. */
final class NativeLibrary {
    private static boolean isLoaded;

    /** Why loading failed. It is kept, since each further attempt would unpack the library again. */
    private static @Nullable String failure;

    private NativeLibrary() {}

    /**
     * An interrupt would close the file that OR-Tools is unpacking, and a class that has failed to initialise can never be used
     * again. So loading has a thread of its own. The caller waits for it, and is still marked as interrupted afterwards.
     */
    static synchronized void load() {
        if (!isLoaded && failure == null) {
            try {
                failure = CompletableFuture.supplyAsync(
                                NativeLibrary::tryToLoad, task -> new Thread(task, "ontime-load-ortools").start())
                        .join()
                        .orElse(null);
            } catch (CompletionException e) {
                // Only an error such as a full heap gets here, and the run has to see it as such.
                throw e.getCause() instanceof Error error ? error : new AssertionError(e);
            }
            isLoaded = failure == null;
        }
        if (!isLoaded) {
            throw new InvalidInputException(
                    "The solver cpsat cannot load OR-Tools: " + failure + ", or use another solver.");
        }
    }

    private static Optional<String> tryToLoad() {
        // Three of OR-Tools' jars have names that no module may have, so a modular program keeps them on the class
        // path.
        // A named module does not see the classes there unless it asks to.
        Module own = NativeLibrary.class.getModule();
        for (ClassLoader loader = own.getClassLoader(); loader != null; loader = loader.getParent()) {
            own.addReads(loader.getUnnamedModule());
        }
        try {
            Loader.loadNativeLibraries();
            // The loader hides most failures, so only a native call shows whether it worked.
            OrToolsVersion.getVersionString();
            // Generated classes check protobuf's version as they load, or fail to link against an older one.
            Objects.requireNonNull(CpModelProto.getDescriptor());
            Objects.requireNonNull(SatParameters.getDescriptor());
            return Optional.empty();
        } catch (LinkageError | RuntimeException e) {
            return Optional.of(explain(e));
        }
    }

    private static String explain(Throwable cause) {
        String platform = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
        if (cause instanceof NoClassDefFoundError
                && !String.valueOf(cause.getMessage()).contains("protobuf")) {
            return "the class " + cause.getMessage() + " is missing; put com.google.ortools:ortools-java and its"
                    + " dependencies on the class path";
        }
        if (cause instanceof UnsatisfiedLinkError) {
            return "its native library could not be unpacked into " + System.getProperty("java.io.tmpdir")
                    + " and run from there on " + platform + "; set -Djava.io.tmpdir to a folder with 100 MB free that"
                    + " allows executables (on Linux it also needs glibc)";
        }
        if (String.valueOf(cause.getMessage()).contains("was not found")) {
            return "the class path has no native library for " + platform + "; add this platform's jar, such as"
                    + " com.google.ortools:ortools-linux-x86-64";
        }
        // The verifier's message runs to dozens of lines.
        String firstLine = String.valueOf(cause.getCause() == null ? cause : cause.getCause())
                .lines()
                .findFirst()
                .orElse("");
        return firstLine + "; check the versions of OR-Tools and protobuf on the class path (OR-Tools 9.15 needs"
                + " com.google.protobuf:protobuf-java 4.33.1 or later)";
    }
}
