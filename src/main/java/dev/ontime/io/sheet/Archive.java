package dev.ontime.io.sheet;

import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Checks a workbook's zip archive before it is parsed, since a small one can unpack to any size. */
final class Archive {
    private static final long MAX_UNPACKED = 512 << 20;

    /** Unlike the sheets, the shared texts and the styles are held in memory. */
    private static final long MAX_HELD = 32 << 20;

    private Archive() {}

    /** Returns whether the workbook has styles. */
    static boolean check(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> parts = zip.stream()
                    .filter(entry -> entry.getName().matches(".*\\.(xml|rels)"))
                    .toList();
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new InvalidInputException(file + " is not an Excel workbook; save it as .xlsx or CSV.");
            }
            checkSize(file, parts.stream(), MAX_UNPACKED, "in all");
            checkSize(
                    file,
                    parts.stream().filter(part -> part.getName().matches("(?i).*(strings|styles|workbook|types).*")),
                    MAX_HELD,
                    "of texts and styles");
            for (ZipEntry part : parts) {
                try (InputStream bytes = zip.getInputStream(part)) {
                    bytes.skipNBytes(part.getSize());
                    if (bytes.read() >= 0) {
                        throw new IOException(part.getName() + " is longer than the archive says");
                    }
                }
            }
            return parts.stream().anyMatch(part -> part.getName().endsWith("styles.xml"));
        }
    }

    private static void checkSize(Path file, Stream<? extends ZipEntry> parts, long limit, String ofWhat) {
        double size = parts.mapToDouble(part -> (double) part.getSize()).sum();
        if (size > limit) {
            throw new InvalidInputException(file + " unpacks to " + Math.round(size / (1 << 20)) + " MB " + ofWhat
                    + ", and the limit is " + (limit >> 20) + "; save the sheets that are needed as CSV.");
        }
    }
}
