package basilisk.book.read;

import basilisk.book.Refusal;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipEntrySource;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a workbook, as streams. POI reads them from our {@link Archive}: its own guard against zip bombs is one
 * setting for the whole process, and refuses honest books that pack well.
 */
final class XlsxPackage implements Closeable {
    /** POI holds the lists of a workbook's parts in memory, at many times their size. */
    private static final int MAX_INDEX_MEGABYTES = 2;

    private final Archive archive;
    private final Allowance allowance;
    private final OPCPackage parts;
    private final XSSFReader reader;
    private boolean streaming;
    private long indexBytes;

    private interface Part {
        InputStream open() throws IOException, InvalidFormatException;
    }

    XlsxPackage(Archive archive, Allowance allowance) throws IOException, OpenXML4JException {
        this.archive = archive;
        this.allowance = allowance;
        parts = OPCPackage.open(new Entries());
        reader = new XSSFReader(parts, true);
    }

    Xml workbook() throws IOException, InvalidFormatException {
        return stream(reader::getWorkbookData);
    }

    Xml sheet(String id) throws IOException, InvalidFormatException {
        return stream(() -> reader.getSheet(id));
    }

    /** The styles or the shared strings, which a workbook need not have. */
    @Nullable
    Xml optional(XSSFRelation kind) throws IOException, InvalidFormatException {
        List<PackagePart> found = parts.getPartsByContentType(kind.getContentType());
        return found.isEmpty() ? null : stream(found.get(0)::getInputStream);
    }

    private Xml stream(Part part) throws IOException, InvalidFormatException {
        streaming = true;
        try {
            return new Xml(part.open(), archive.name(), allowance);
        } finally {
            streaming = false;
        }
    }

    @Override
    public void close() {
        parts.revert();
    }

    private final class Entries implements ZipEntrySource {
        private final Map<String, ZipArchiveEntry> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private final Map<String, byte[]> loaded = new HashMap<>();

        Entries() throws IOException {
            for (String entry : archive.entries()) {
                if (byName.put(entry.replace('\\', '/'), new Entry(entry)) != null) {
                    throw new IOException("A part is there twice.");
                }
                // POI would log a fault in these and go on without them, so they are checked before it starts.
                if (isIndex(entry)) {
                    load(entry);
                }
            }
        }

        @Override
        public Enumeration<? extends ZipArchiveEntry> getEntries() {
            return Collections.enumeration(byName.values());
        }

        @Override
        public @Nullable ZipArchiveEntry getEntry(String path) {
            return byName.get(path);
        }

        @Override
        public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
            String stored = ((Entry) entry).stored;
            return streaming && !isIndex(stored)
                    ? archive.source(stored).open()
                    : new ByteArrayInputStream(load(stored));
        }

        private static boolean isIndex(String entry) {
            return entry.toLowerCase(Locale.ROOT).endsWith(".rels");
        }

        private byte[] load(String entry) throws IOException {
            byte[] bytes = loaded.get(entry);
            if (bytes == null) {
                int most = allowance.isBounded() ? MAX_INDEX_MEGABYTES : 100 * MAX_INDEX_MEGABYTES;
                try (InputStream in = archive.source(entry).open()) {
                    bytes = in.readNBytes((most << 20) + 1);
                }
                indexBytes += bytes.length;
                if (indexBytes > most << 20) {
                    throw Refusal.pastLimit(archive.name() + " has more than " + most
                            + " MB of links and properties, which is the limit. Paste its values into a new workbook.");
                }
                loaded.put(entry, bytes);
            }
            return bytes;
        }

        /** The archive is closed by its owner. */
        @Override
        public void close() {}

        @Override
        public boolean isClosed() {
            return false;
        }
    }

    /** Keeps the name as the zip has it, where some writers use backslashes. */
    private static final class Entry extends ZipArchiveEntry {
        private final String stored;

        Entry(String stored) {
            super(stored.replace('\\', '/'));
            this.stored = stored;
        }
    }
}
