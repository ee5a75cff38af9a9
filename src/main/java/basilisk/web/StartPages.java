package basilisk.web;

import basilisk.access.Role;
import basilisk.book.BadValue;
import basilisk.book.ChoiceType;
import basilisk.book.Refusal;
import basilisk.book.read.BookFiles;
import basilisk.book.read.Notation;
import basilisk.calculation.Home;
import basilisk.calculation.Request;
import basilisk.http.Form;
import basilisk.http.Needs;
import basilisk.service.Backend;
import basilisk.service.Draft;
import basilisk.service.Scratch;
import basilisk.service.Upload;
import basilisk.service.WaitingUploads;
import basilisk.store.Calculations;
import basilisk.store.Window;
import basilisk.value.Codes;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The first page, which takes a book. */
@Path("/")
public final class StartPages {
    private static final Set<String> FIELDS = Set.of("as_of", "pack", "currency", "options", "decimal", "dates");

    private final Backend backend;
    private final Viewer viewer;

    record Start(Listing latest, Listing waiting, Listing jobs, List<Choice> packs) implements TemplateInstance {}

    StartPages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    @GET
    @Needs({Role.CALCULATE, Role.AUDIT, Role.EDIT, Role.APPROVE, Role.ADMINISTER})
    public Response start() {
        return Viewer.page(new Start(
                CalculationPages.listing(
                        backend.archive()
                                .search(
                                        viewer.caller(),
                                        new Calculations.Search(Window.latest(10), null, null, null, false)),
                        null),
                DraftPages.listing(backend.desk().drafts().all().stream()
                        .filter(draft -> draft.state() == Draft.State.SUBMITTED && viewer.may("audit edit approve"))
                        .toList()),
                JobPages.running(backend.jobs().latest(viewer.caller(), 50)),
                Choice.of(backend.rules().current().packs().names(), Request.DEFAULT_PACK)));
    }

    @POST
    @Path("example")
    @Needs(Role.CALCULATE)
    public Response example() throws IOException {
        var folder = Home.folder().resolve("examples/bank");
        if (!Files.isDirectory(folder)) {
            throw new Refusal("This install has no examples/bank. Send a book of your own.");
        }
        Upload upload = new Upload(new TreeMap<>(), null, Notation.DETECT, Map.of("as_of", "2026-12-31"), Map.of());
        BookFiles.filesIn(folder).forEach(file -> Upload.add(upload.files(), String.valueOf(file.getFileName()), file));
        return JobPages.link(backend.jobs().submit(viewer.caller(), upload, null))
                .seeOther();
    }

    @POST
    @Path("uploads")
    @Needs(Role.CALCULATE)
    public Response upload(@HeaderParam("Content-Type") @Nullable String type, InputStream body) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Upload upload = upload(Form.read(
                    Objects.toString(type, ""), body, scratch, backend.limits().uploadBytes(), FIELDS));
            Optional<String> waiting = new WaitingUploads(backend).hold(viewer.caller(), upload);
            if (waiting.isPresent()) {
                return Link.to("/match/" + waiting.get()).seeOther();
            }
            return JobPages.link(backend.jobs().submit(viewer.caller(), upload, null))
                    .seeOther();
        }
    }

    private static Upload upload(Form form) {
        Map<String, String> settings = new HashMap<>(form.fields());
        settings.keySet().retainAll(Set.of("as_of", "pack", "currency"));
        Map<String, String> options = new HashMap<>();
        for (String option : form.fields()
                .getOrDefault("options", "")
                .replaceAll("\\s*=\\s*", "=")
                .split("\\s+", -1)) {
            String[] parts = option.split("=", 2);
            if (!option.isEmpty() && (parts.length < 2 || options.put(parts[0], parts[1]) != null)) {
                throw new Refusal(
                        null, "options", "Give each option once, as KEY=VALUE; " + Codes.quote(option) + " is not.");
            }
        }
        Notation notation = new Notation(
                choice(form, "decimal", Notation.Decimal.class), choice(form, "dates", Notation.DateOrder.class));
        return new Upload(form.files(), form.map(), notation, settings, options);
    }

    private static <E> @Nullable E choice(Form form, String field, Class<E> type) {
        String text = form.fields().get(field);
        try {
            return text == null ? null : new ChoiceType<>(type).parse(text);
        } catch (BadValue bad) {
            throw new Refusal(null, field, bad.reason());
        }
    }
}
