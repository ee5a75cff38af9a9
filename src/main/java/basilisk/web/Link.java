package basilisk.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An address in the workbench. Users' text goes only into its query, encoded. */
public record Link(String href) {
    static Link to(String path) {
        return new Link(path);
    }

    static Link calculation(String id) {
        return to("/calculations/" + id);
    }

    static Link row(String calculation, String row) {
        return calculation(calculation).under("why").with("row", row);
    }

    static Link figure(String calculation, String figure) {
        return calculation(calculation).under("figures/" + figure);
    }

    static Link table(String calculation, String table) {
        return calculation(calculation).under("tables/" + table);
    }

    static Link ruleTable(String pack, String path) {
        return to("/rules/table").with("pack", pack).with("path", path);
    }

    Link under(String path) {
        return new Link(href + "/" + path);
    }

    /** Leaves out a parameter that is null. */
    Link with(String name, @Nullable Object value) {
        return value == null
                ? this
                : new Link(href + (href.contains("?") ? "&" : "?") + name + "="
                        + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8));
    }

    /** Leaves out those that are empty. */
    Link with(Map<String, String> parameters) {
        Link link = this;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            link = link.with(parameter.getKey(), parameter.getValue().isEmpty() ? null : parameter.getValue());
        }
        return link;
    }

    Response seeOther() {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, href)
                .build();
    }

    @Override
    public String toString() {
        return href;
    }
}
