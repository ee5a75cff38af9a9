package basilisk.http;

import basilisk.book.Refusal;
import basilisk.book.read.Encodings;
import basilisk.service.Scratch;
import basilisk.service.Upload;
import basilisk.store.Declined;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.fileupload.FileItemIterator;
import org.apache.commons.fileupload.FileItemStream;
import org.apache.commons.fileupload.FileUpload;
import org.apache.commons.fileupload.FileUploadBase;
import org.apache.commons.fileupload.FileUploadException;
import org.apache.commons.fileupload.InvalidFileNameException;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.UploadContext;
import org.jspecify.annotations.Nullable;

/**
 * A book's files and column map, from a multipart body. They are streamed to disk here, since Quarkus's own reader
 * holds parts in memory and answers a broken or oversized form without a problem document.
 */
public record Form(SortedMap<String, Path> files, @Nullable String map, Map<String, String> fields) {
    private static final int LONGEST_FIELD = 10_000;
    private static final int MOST_FILES = 100;
    private static final int LARGEST_MAP = 1 << 20;
    private static final int LONGEST_HEADERS = 4096;

    public Form(SortedMap<String, Path> files, @Nullable String map) {
        this(files, map, Map.of());
    }

    /** {@code limit} is for the whole body. */
    public static Form read(String contentType, InputStream body, Scratch scratch, long limit) throws IOException {
        return read(contentType, body, scratch, limit, Set.of());
    }

    /** A page's form, which also has the plain fields {@code known}. Those left blank are left out. */
    public static Form read(String contentType, InputStream body, Scratch scratch, long limit, Set<String> known)
            throws IOException {
        FileUpload parser = new FileUpload();
        parser.setSizeMax(limit);
        parser.setPartHeaderSizeMax(LONGEST_HEADERS);
        try {
            return read(parser.getItemIterator(new Sent(contentType, body)), scratch, limit, known);
        } catch (FileUploadException | FileUploadBase.FileUploadIOException e) {
            boolean large =
                    Stream.of(e, e.getCause()).anyMatch(FileUploadBase.SizeLimitExceededException.class::isInstance);
            throw large ? Upload.tooLarge(limit) : malformed();
        } catch (MultipartStream.MalformedStreamException | InvalidFileNameException e) {
            throw malformed();
        }
    }

    private static Form read(FileItemIterator parts, Scratch scratch, long limit, Set<String> known)
            throws IOException, FileUploadException {
        SortedMap<String, Path> files = new TreeMap<>();
        String map = null;
        Map<String, String> fields = new TreeMap<>();
        while (parts.hasNext()) {
            FileItemStream part = parts.next();
            if (!known.isEmpty() && "".equals(part.getName())) {
                // A browser sends a file input even when nothing is chosen.
                continue;
            }
            if (part.isFormField() && known.contains(part.getFieldName())) {
                byte[] bytes = part.openStream().readNBytes(LONGEST_FIELD + 1);
                if (bytes.length > LONGEST_FIELD) {
                    throw new Refusal(null, part.getFieldName(), "The field holds too much. Shorten it.");
                }
                String text = new String(bytes, StandardCharsets.UTF_8).strip();
                if (!text.isEmpty()) {
                    fields.put(part.getFieldName(), text);
                }
            } else if (part.getFieldName().equals("book") && !part.isFormField()) {
                if (files.size() == MOST_FILES) {
                    throw new Refusal(
                            null, "book", "There are more than " + MOST_FILES + " files. Send one for each table.");
                }
                Upload.add(files, part.getName(), scratch.write("part" + files.size(), part.openStream(), limit));
            } else if (part.getFieldName().equals("map") && map == null) {
                byte[] bytes = part.openStream().readNBytes(LARGEST_MAP + 1);
                if (bytes.length > LARGEST_MAP) {
                    throw new Declined(
                            Declined.Reason.TOO_LARGE, "The map is larger than 1 MB. Check that it is not the book.");
                }
                map = Encodings.text(bytes);
            } else {
                throw new Refusal(
                        null,
                        part.getFieldName(),
                        "The parts are book, with a file name, and one map. Put settings in the address.");
            }
        }
        return new Form(files, map, fields);
    }

    private static Refusal malformed() {
        return new Refusal(
                "The form is cut short or malformed. Check that the Content-Type names its boundary, as curl -F does.");
    }

    private record Sent(String type, InputStream body) implements UploadContext {
        @Override
        public String getCharacterEncoding() {
            return "UTF-8";
        }

        @Override
        public String getContentType() {
            return type;
        }

        @Override
        public InputStream getInputStream() {
            return body;
        }

        /** The gate has checked any declared length. */
        @Override
        public long contentLength() {
            return -1;
        }

        @Deprecated
        @Override
        @SuppressWarnings("InlineMeSuggester")
        public int getContentLength() {
            return -1;
        }
    }
}
