package basilisk.store;

import basilisk.access.Role;
import basilisk.http.Needs;
import basilisk.service.Backend;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;

/**
 * The baseline of a recorded call, built only into the benchmark's copy of the service. It passes the same gate and
 * shares commits in the same way, but writes one row, with no index, hash or calculation.
 */
@Path("/v1/store-only")
public final class StoreOnly {
    private final Database database;

    StoreOnly(Backend backend) {
        database = backend.database();
        database.write(transaction ->
                transaction.handle().execute("CREATE TABLE IF NOT EXISTS requests (id TEXT, body BYTEA)"));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.CALCULATE)
    public Response store(InputStream request) throws IOException {
        String id = UUID.randomUUID().toString();
        byte[] body = request.readAllBytes();
        database.write(transaction -> transaction.statements().execute("INSERT INTO requests VALUES (?, ?)", id, body));
        return Response.ok("{\"id\":\"" + id + "\"}", MediaType.APPLICATION_JSON_TYPE)
                .build();
    }
}
