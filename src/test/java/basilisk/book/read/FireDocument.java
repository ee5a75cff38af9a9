package basilisk.book.read;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.calculation.Focus;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** Writes a FIRE document for a test. A record is {@code field=value} pairs, dated at the end of 2026. */
final class FireDocument {
    final ObjectNode json = new ObjectMapper().createObjectNode().put("title", "A test");

    /** With an unrated firm, a bank rated A and a state rated AA. */
    static FireDocument withParties() {
        return new FireDocument()
                .add("customer", "id=firm type=corporate country_code=DE")
                .add("customer", "id=bank type=credit_institution snp_lt=a country_code=DE")
                .add("issuer", "id=state type=central_govt moodys_lt=aa2 country_code=DE");
    }

    FireDocument add(String kind, String fields) {
        ObjectNode record =
                json.withObjectProperty("data").withArrayProperty(kind).addObject();
        record.put("date", "2026-12-31T00:00:00Z");
        for (String pair : fields.strip().split("\\s+", -1)) {
            String name = pair.substring(0, pair.indexOf('='));
            String value = pair.substring(pair.indexOf('=') + 1);
            if (name.endsWith("_ids") || name.equals("customers")) {
                Stream.of(value.split(",", -1)).forEach(record.withArrayProperty(name)::add);
            } else if (value.isEmpty()) {
                record.remove(name);
            } else if (value.matches("-?[\\d.]+")) {
                record.put(name, new BigDecimal(value));
            } else if (value.matches("true|false")) {
                record.put(name, Boolean.parseBoolean(value));
            } else {
                record.put(name, value);
            }
        }
        return this;
    }

    /** EUR 1,000 to the firm, unless the fields say otherwise. */
    FireDocument loan(String fields) {
        return add(
                "loan",
                "id=L type=commercial asset_liability=asset customer_id=firm currency_code=EUR balance=100000 "
                        + fields);
    }

    /** A leg with the bank, under the agreement M. */
    FireDocument leg(String fields) {
        return add("derivative", "customer_id=bank mna_id=M currency_code=EUR end_date=2027-12-31 " + fields);
    }

    Submission read() {
        try {
            return JsonBook.read(new StringReader(json.toString()), Notation.DETECT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Answer run() {
        return Books.run(read().book(), Focus.NO_TRACES);
    }

    Answer runClean() {
        Answer answer = run();
        assertThat(answer.errors()).isEmpty();
        return answer;
    }
}
