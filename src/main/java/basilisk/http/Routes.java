package basilisk.http;

import basilisk.access.Role;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The routes under /v1. A test fails if a resource is missing here. */
final class Routes {
    private static final List<Class<?>> RESOURCES = List.of(
            CalculationsResource.class,
            ReportsResource.class,
            JobsResource.class,
            RulesResource.class,
            DraftsResource.class,
            AuditResource.class,
            AccountsResource.class);

    /** {@code path} is a template, such as /v1/jobs/{id}. */
    record Route(String verb, String path, Method method) {
        String tag() {
            return method.getDeclaringClass().getSimpleName().replaceFirst("Resource$", "");
        }

        List<Role> roles() {
            Needs needs = method.getAnnotation(Needs.class);
            return needs == null ? List.of() : List.of(needs.value());
        }

        List<String> consumes() {
            Consumes consumes = method.getAnnotation(Consumes.class);
            return consumes == null ? List.of() : List.of(consumes.value());
        }

        List<String> pathParameters() {
            return Pattern.compile("\\{(\\w+)}")
                    .matcher(path)
                    .results()
                    .map(found -> found.group(1))
                    .toList();
        }
    }

    private Routes() {}

    static List<Route> all() {
        return RESOURCES.stream().flatMap(Routes::of).toList();
    }

    static Stream<Route> of(Class<?> resource) {
        return Stream.of(resource.getDeclaredMethods())
                .flatMap(method -> Stream.of(method.getAnnotations())
                        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                        .filter(Objects::nonNull)
                        .map(verb -> new Route(verb.value(), path(resource, method), method)))
                .sorted(Comparator.comparing(Route::path)
                        .thenComparing(Route::verb)
                        .thenComparing(route -> route.method().getName()));
    }

    private static String path(Class<?> resource, Method method) {
        return Stream.of(resource.getAnnotation(Path.class), method.getAnnotation(Path.class))
                .filter(Objects::nonNull)
                .map(part -> "/" + part.value())
                .collect(Collectors.joining())
                .replaceAll("/+", "/")
                .replaceAll("\\{(\\w+)\\s*:[^}]*}", "{$1}");
    }
}
