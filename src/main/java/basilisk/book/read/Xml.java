package basilisk.book.read;

import basilisk.book.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks one part of a workbook, element by element, and holds no more of it than the limits allow. */
final class Xml implements Closeable {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_NAMES = 10_000;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final String file;
    private final Allowance allowance;
    private final XMLStreamReader events;

    /** The parser keeps every name that it meets. */
    private final Set<String> names = new HashSet<>();

    private long bytesInEvent;
    private int depth;

    Xml(InputStream part, String file, Allowance allowance) throws IOException {
        this.file = file;
        this.allowance = allowance;
        in = new WatchedStream(part) {
            @Override
            void passed(int bytes) {
                bytesInEvent += bytes;
                if (bytesInEvent > allowance.lineLength()) {
                    throw allowance.lineTooLong(file);
                }
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            events = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** How many elements are open, the current one included. */
    int depth() {
        return depth;
    }

    /** Moves to the next element anywhere inside the one at this depth; false at its end. 0 is the whole part. */
    boolean nextWithin(int parent) throws IOException {
        while (depth >= parent) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    boolean is(String name) {
        return events.getLocalName().equals(name);
    }

    /** The attribute, in whatever namespace; empty if there is none. */
    String attribute(String name) {
        return Objects.toString(events.getAttributeValue(null, name), "");
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    /** The text of the current element, to whose end it moves. */
    String text() throws IOException {
        String text = "";
        StringBuilder longer = null;
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event != XMLStreamConstants.CHARACTERS && event != XMLStreamConstants.CDATA) {
                continue;
            }
            if (text.isEmpty()) {
                text = events.getText();
            } else {
                longer = append(longer == null ? new StringBuilder(text) : longer, events.getText());
            }
        }
        return longer == null ? text : longer.toString();
    }

    /** The runs of a string joined, without the hints on how to pronounce it. */
    String richText() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                append(text, unescape(text()));
            } else if (is("rPh")) {
                text();
            }
        }
        return text.isEmpty() ? "" : text.toString();
    }

    /** A workbook writes the characters that XML forbids as _x000D_. */
    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private StringBuilder append(StringBuilder text, String more) {
        if (text.length() + more.length() > allowance.lineLength()) {
            throw allowance.lineTooLong(file);
        }
        return text.append(more);
    }

    private int advance() throws IOException {
        bytesInEvent = 0;
        int event;
        try {
            event = events.next();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT) {
            if (++depth > MAX_DEPTH) {
                throw new IOException("The XML is nested more deeply than a workbook's is.");
            }
            if (allowance.isBounded()) {
                noteNames();
            }
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            note(events.getPITarget());
        } else if (event == XMLStreamConstants.DTD) {
            throw new IOException("A workbook has no document type.");
        }
        return event;
    }

    private void noteNames() {
        note(events.getPrefix(), events.getLocalName());
        for (int i = 0; i < events.getAttributeCount(); i++) {
            note(events.getAttributePrefix(i), events.getAttributeLocalName(i));
        }
        for (int i = 0; i < events.getNamespaceCount(); i++) {
            note(events.getNamespacePrefix(i));
            note(events.getNamespaceURI(i));
        }
    }

    private void note(@Nullable String prefix, String name) {
        note(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }

    private void note(@Nullable String name) {
        if (name != null && names.add(name) && names.size() > MAX_NAMES) {
            throw Refusal.pastLimit(file + " has more than " + MAX_NAMES
                    + " kinds of XML element, which is the limit. Paste its values into a new workbook.");
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
