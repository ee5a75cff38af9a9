package basilisk.http;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.access.Role;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.junit.jupiter.api.Test;

class ApiDescriptionTest {
    private static final OpenAPI API = new ApiDescription().buildModel();

    /** Found in the compiled classes, so that a resource that nobody listed is here too. */
    static List<Routes.Route> everyRoute() {
        return new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPath("target/classes/basilisk/http")
                        .stream()
                        .filter(type -> type.isAnnotatedWith(jakarta.ws.rs.Path.class))
                        .flatMap(type -> Routes.of(type.reflect()))
                        .toList();
    }

    @Test
    void everyRouteIsListedAndDescribedWithItsRoles() {
        assertThat(Routes.all()).as("the resources listed in Routes").containsExactlyInAnyOrderElementsOf(everyRoute());
        for (Routes.Route route : Routes.all()) {
            PathItem path = API.getPaths().getPathItem(route.path());
            assertThat(path).as("@Described on %s", route).isNotNull();
            Operation operation = path.getOperations().get(PathItem.HttpMethod.valueOf(route.verb()));
            assertThat(operation).as("@Described on %s", route).isNotNull();
            assertThat(route.roles()).as("@Needs on %s", route).isNotEmpty();
            assertThat(operation.getExtensions()).containsEntry("x-roles", Role.codes(route.roles()));
            if (route.consumes().contains("application/json")) {
                assertThat(operation
                                .getRequestBody()
                                .getContent()
                                .getMediaType("application/json")
                                .getExample())
                        .as("an example for %s", route)
                        .isNotNull();
            }
        }
    }

    @Test
    void operationIdsAreUnique() {
        assertThat(API.getPaths().getPathItems().values().stream()
                        .flatMap(path -> path.getOperations().values().stream())
                        .map(Operation::getOperationId))
                .doesNotHaveDuplicates()
                .contains("calculate", "report");
    }

    @Test
    void aRecordsSchemaFollowsItsFields() {
        Map<String, Schema> schemas = API.getComponents().getSchemas();
        assertThat(schemas.get("Listed").getRequired()).contains("pack_version").doesNotContain("base");
        assertThat(schemas.get("JobStatus").getRequired()).doesNotContain("progress");
        assertThat(schemas.get("NewAccount").getRequired()).containsExactly("name", "roles");
    }
}
