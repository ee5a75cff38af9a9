package basilisk.book.read;

import basilisk.book.Table;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.util.LinkedHashMap;
import java.util.Map;

/** A {@link ColumnMap} as it is written, not yet checked. Every key is a column of ours. */
public record Mapping(
        String table,
        Map<String, String> columns,
        Map<String, Map<String, String>> values,
        Map<String, String> constants) {
    public static Mapping empty(Table table) {
        return new Mapping(table.name(), new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    public String yaml() {
        try {
            return new YAMLMapper().writeValueAsString(this);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("a mapping is only text", e);
        }
    }
}
