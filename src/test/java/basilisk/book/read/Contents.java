package basilisk.book.read;

import basilisk.book.Book;
import basilisk.book.write.BookJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** What a book holds, as text to compare. */
final class Contents {
    private Contents() {}

    static String of(Book book) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        BookJson.write(book, json);
        return json.toString(StandardCharsets.UTF_8);
    }
}
