package dev.ontime.bench.run;

import dev.ontime.bench.results.Fingerprint;
import dev.ontime.io.internal.FileProblems;
import dev.ontime.model.InvalidInputException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;

/** The jars and class folders that solvers run on. A run's JVM gets exactly these, and its record names their content. */
public record ClassPath(List<Path> entries) {
    /** Hidden files are not code, and a build writes its date and its paths into the others. */
    private static final Pattern IGNORED = Pattern.compile("META-INF/(MANIFEST\\.MF|maven/.*)|(.*/)?\\..*");

    /**
     * What the calling thread finds solvers on. Under Maven, the system's class path holds only Maven or Surefire, and the
     * project is in class loaders of its own.
     */
    public static ClassPath current() {
        ClassLoader own = ClassPath.class.getClassLoader();
        List<ClassLoader> loaders = withParents(Thread.currentThread().getContextClassLoader());
        List<Path> entries = new ArrayList<>();
        if (own.equals(ClassLoader.getSystemClassLoader())) {
            listedIn("jdk.module.path").flatMap(ClassPath::modulesAt).forEach(entries::add);
            listedIn("java.class.path").forEach(entries::add);
        }
        for (ClassLoader loader : loaders.contains(own) ? loaders : withParents(own)) {
            if (loader instanceof URLClassLoader listed) {
                Stream.of(listed.getURLs()).flatMap(ClassPath::fileAt).forEach(entries::add);
            }
        }
        return of(entries);
    }

    /** The entries that exist, each followed by those that its manifest adds. */
    static ClassPath of(List<Path> entries) {
        Set<Path> all = new LinkedHashSet<>();
        entries.forEach(entry -> add(entry, all));
        return new ClassPath(List.copyOf(all));
    }

    /** The outermost comes first, as it is the first to be asked for a class. */
    private static List<ClassLoader> withParents(ClassLoader last) {
        List<ClassLoader> loaders = new ArrayList<>();
        for (ClassLoader loader = last; loader != null; loader = loader.getParent()) {
            loaders.add(0, loader);
        }
        return loaders;
    }

    /** An empty entry, which Surefire leaves at the end, would stand for the whole working directory. */
    private static Stream<Path> listedIn(String property) {
        return Stream.of(System.getProperty(property, "").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of);
    }

    /** An entry of the module path may also be a folder of modules. */
    private static Stream<Path> modulesAt(Path entry) {
        File[] inside = entry.toFile().listFiles();
        return inside == null || Files.exists(entry.resolve("module-info.class"))
                ? Stream.of(entry)
                : Stream.of(inside).map(File::toPath);
    }

    /** Some tools leave the spaces in a file's URL as they are, which a URI would refuse. */
    private static Stream<Path> fileAt(URL url) {
        String path = URLDecoder.decode(url.getPath().replace("+", "%2B"), StandardCharsets.UTF_8);
        return url.getProtocol().equals("file") ? Stream.of(new File(path).toPath()) : Stream.empty();
    }

    @SuppressWarnings("deprecation") // The class loader reads the links with this constructor, and a URI accepts fewer.
    private static void add(Path given, Set<Path> all) {
        Path entry = given.toAbsolutePath().normalize();
        if (Files.isDirectory(entry)) {
            all.add(entry);
        }
        if (!Files.isRegularFile(entry)) {
            return;
        }
        try (JarFile jar = new JarFile(entry.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            String more = manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            if (all.add(entry) && more != null && !more.isBlank()) {
                for (String link : more.strip().split("\\s+", -1)) {
                    fileAt(new URL(entry.toUri().toURL(), link)).forEach(next -> add(next, all));
                }
            }
        } catch (ZipException e) {
            // Java also passes over a file that is not a jar, such as the POM of a dependency.
        } catch (IOException e) {
            throw FileProblems.cannotRead(entry, e);
        }
    }

    /** Writes a jar whose manifest lists the entries, since a command line may be too short for them. */
    void writeTo(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(
                Attributes.Name.CLASS_PATH,
                entries.stream().map(entry -> entry.toUri().toASCIIString()).collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }

    /**
     * A digest of every class and resource. It leaves out what differs between machines that have the same code: dates,
     * paths, whether classes are packed in a jar, and the order of the entries, unless that decides which class is loaded.
     *
     * @param runs the folder of runs, which is left out in case it lies inside a class folder
     * @throws InvalidInputException if an entry cannot be read
     */
    public String fingerprint(Path runs) {
        Set<String> lines = new TreeSet<>();
        Set<String> classes = new HashSet<>();
        for (Path entry : entries) {
            checksumsIn(entry, runs.toAbsolutePath().normalize()).forEach((name, checksum) -> {
                boolean isLoaded = name.endsWith(".class") && !name.endsWith("module-info.class") && classes.add(name);
                lines.add(name + (isLoaded ? " loaded " : " ") + checksum);
            });
        }
        return Fingerprint.of(lines);
    }

    /** A jar's directory already holds the checksum of each file, so even a large one is read in a moment. */
    private static Map<String, Long> checksumsIn(Path entry, Path runs) {
        Map<String, Long> checksums = new TreeMap<>();
        try {
            if (Files.isDirectory(entry)) {
                addFolder(entry, runs, checksums);
            } else {
                try (JarFile jar = new JarFile(entry.toFile(), false)) {
                    jar.stream()
                            .filter(file -> !file.isDirectory() && isCode(file.getName()))
                            .forEach(file -> checksums.put(file.getName(), file.getCrc()));
                }
            }
            return checksums;
        } catch (IOException e) {
            throw FileProblems.cannotRead(entry, e);
        } catch (UncheckedIOException e) {
            throw FileProblems.cannotRead(entry, new IOException(e.getMessage(), e));
        }
    }

    private static void addFolder(Path folder, Path runs, Map<String, Long> checksums) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                // The runs may also lie around the class folder, as with --out target, and then hide none of it.
                if (isCode(name) && (!file.startsWith(runs) || folder.startsWith(runs))) {
                    checksums.put(name, checksumOf(file));
                }
            }
        }
    }

    private static long checksumOf(Path file) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            bytes.transferTo(OutputStream.nullOutputStream());
            return bytes.getChecksum().getValue();
        }
    }

    private static boolean isCode(String name) {
        return !IGNORED.matcher(name).matches();
    }
}
