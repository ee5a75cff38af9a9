package basilisk.http;

import static basilisk.http.ApiSchemas.list;
import static basilisk.http.ApiSchemas.ref;
import static basilisk.http.ApiSchemas.text;

import basilisk.book.Problem;
import basilisk.store.Json;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** The JSON schemas of Java types. Records are added by name to those of books and answers. */
final class RecordSchemas {
    /** Fields that carry stored JSON as it is, by their names. */
    private static final Map<String, String> STORED = Map.of("summary", "AnswerSummary", "problems", "Problem");

    private final Map<String, Schema> named = ApiSchemas.all();
    private final Map<Class<?>, String> names = new HashMap<>();

    Map<String, Schema> named() {
        return named;
    }

    Schema schema(Type type) {
        return schema(Json.MAPPER.constructType(type), "");
    }

    private Schema schema(JavaType type, String field) {
        Class<?> raw = type.getRawClass();
        if (raw == Problem.class) {
            return ref("Problem");
        }
        if (raw.isRecord()) {
            return ref(record(raw));
        }
        if (type.isCollectionLikeType() || type.isArrayType()) {
            return list(schema(type.getContentType(), field));
        }
        if (type.isMapLikeType()) {
            return ApiSchemas.of(SchemaType.OBJECT).additionalPropertiesSchema(schema(type.getContentType(), ""));
        }
        if (JsonNode.class.isAssignableFrom(raw)) {
            return STORED.containsKey(field) ? ref(STORED.get(field)) : ApiSchemas.anyObject();
        }
        if (raw.isEnum()) {
            Schema choice = text();
            Stream.of(raw.getEnumConstants())
                    .forEach(one -> choice.addEnumeration(Json.MAPPER.convertValue(one, String.class)));
            return choice;
        }
        return switch (raw.getSimpleName()) {
            case "String" -> text();
            case "LocalDate" -> text().format("date");
            case "Instant" -> text().format("date-time");
            case "boolean", "Boolean" -> ApiSchemas.of(SchemaType.BOOLEAN);
            case "int", "Integer" -> ApiSchemas.of(SchemaType.INTEGER).format("int32");
            case "long", "Long" -> ApiSchemas.of(SchemaType.INTEGER).format("int64");
            case "double", "Double" -> ApiSchemas.of(SchemaType.NUMBER);
            default ->
                throw new IllegalStateException(type + " has no schema. Use a record, or name one in @Described.");
        };
    }

    private String record(Class<?> type) {
        String known = names.get(type);
        if (known != null) {
            return known;
        }
        String name = name(type);
        Schema object = ApiSchemas.of(SchemaType.OBJECT);
        if (named.put(name, object) != null) {
            throw new IllegalStateException("Two schemas are called " + name + ". Rename " + type + ".");
        }
        names.put(type, name);
        for (RecordComponent component : type.getRecordComponents()) {
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            String field = renamed == null || renamed.value().isEmpty()
                    ? PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(component.getName())
                    : renamed.value();
            Schema value = schema(Json.MAPPER.constructType(component.getGenericType()), field);
            Means means = component.getAnnotation(Means.class);
            if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                    || (means != null && means.required())) {
                object.addRequired(field);
            } else if (value.getRef() == null) {
                value.addType(SchemaType.NULL);
            } else {
                value = org.eclipse.microprofile.openapi.OASFactory.createSchema()
                        .addAnyOf(value)
                        .addAnyOf(ApiSchemas.of(SchemaType.NULL));
            }
            object.addProperty(field, means == null ? value : value.description(means.value()));
        }
        return name;
    }

    /** A nested record, such as a job's step, takes its owner's name too. */
    private static String name(Class<?> type) {
        Class<?> owner = type.getEnclosingClass();
        return owner != null && owner.isRecord() ? owner.getSimpleName() + type.getSimpleName() : type.getSimpleName();
    }
}
