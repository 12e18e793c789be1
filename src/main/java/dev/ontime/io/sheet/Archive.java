package dev.ontime.io.sheet;

import dev.ontime.io.internal.InputFile;
import dev.ontime.io.internal.TextFile;
import dev.ontime.model.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** A workbook's zip archive of XML parts. Their sizes are checked, since a small archive can unpack to any size. */
final class Archive implements Closeable {
    private static final long MAX_UNPACKED = 512 << 20;

    /** Unlike the sheets, the shared texts and the styles are held in memory. */
    private static final long MAX_HELD = 32 << 20;

    private final InputFile file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private double held;

    Archive(InputFile file) throws IOException {
        this.file = file;
        zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
        zip.stream().forEach(entry -> parts.put(key(entry.getName()), entry));
        parts.keySet().removeIf(name -> !name.endsWith(".xml") && !name.endsWith(".rels"));
    }

    /** Programs differ in letter case, in the slash that they use, and in whether a name begins with one. */
    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    /** Refuses an archive that is too large, by what its directory says. Reading holds each part to that. */
    void checkSizes() {
        checkSize(magnitudeOf(parts.values().stream()), MAX_UNPACKED, "in all");
        checkHeld(magnitudeOf(parts.values().stream()
                .filter(part -> part.getName().matches("(?i).*(strings|styles|workbook|types).*"))));
    }

    /** Opens a part whose content is then kept in memory. */
    Xml openToHold(String name) throws IOException, XMLStreamException {
        held += part(name).getSize();
        checkHeld(held);
        return open(name);
    }

    Xml open(String name) throws IOException, XMLStreamException {
        ZipEntry part = part(name);
        return new Xml(TextFile.open(file.path(), new AsListed(zip.getInputStream(part), part), file::notice));
    }

    private ZipEntry part(String name) throws IOException {
        ZipEntry part = parts.get(key(name));
        if (part == null) {
            throw new IOException(name + " is missing");
        }
        return part;
    }

    private static double magnitudeOf(Stream<ZipEntry> parts) {
        return parts.mapToDouble(part -> (double) part.getSize()).sum();
    }

    private void checkHeld(double size) {
        checkSize(size, MAX_HELD, "of texts and styles");
    }

    private void checkSize(double size, long limit, String ofWhat) {
        if (size > limit) {
            throw new InvalidInputException(file.path() + " unpacks to " + Math.round(size / (1 << 20)) + " MB "
                    + ofWhat + ", and the limit is " + (limit >> 20) + "; save the sheets that are needed as CSV.");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Fails if a part has another length or checksum than the directory lists, which ZipFile does not check. */
    private static final class AsListed extends CheckedInputStream {
        private final ZipEntry part;
        private long length;

        AsListed(InputStream bytes, ZipEntry part) {
            super(bytes, new CRC32());
            this.part = part;
        }

        @Override
        public int read(byte[] buffer, int offset, int most) throws IOException {
            int count = super.read(buffer, offset, most);
            length += Math.max(0, count);
            if (length > part.getSize() || (count < 0 && getChecksum().getValue() != part.getCrc())) {
                throw new IOException(part.getName() + " is not what the archive says");
            }
            return count;
        }
    }
}
