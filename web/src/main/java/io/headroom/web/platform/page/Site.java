package io.headroom.web.platform.page;

import io.headroom.web.platform.access.Role;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Site-wide facts for templates and exported files, such as whether this is the demo, which section is open, and the
 * address that exports a table.
 */
@Named
@ApplicationScoped
public class Site {
    public static final String HTML = "text/html;charset=UTF-8";

    private final boolean demo;
    private final CurrentVertxRequest request;

    Site(@ConfigProperty(name = "headroom.demo") boolean demo, CurrentVertxRequest request) {
        this.demo = demo;
        this.request = request;
    }

    public boolean isDemo() {
        return demo;
    }

    /** Whether participants must have a day's notice of a shorter window. Nobody in the demo can be harmed without it. */
    public boolean needsNotice() {
        return !demo;
    }

    public boolean isAt(String section) {
        String path = request.getCurrent().request().path();
        return path.equals(section) || path.startsWith(section + "/");
    }

    /** Returns whether this page's tables can be exported. A page returned by a POST has no address to export from. */
    public boolean isExportable() {
        return request.getCurrent().request().method().name().equals("GET");
    }

    /**
     * Returns the query string that downloads every row of one of this page's tables, with the page's current filters.
     */
    public String exportOf(String list, String format) {
        StringJoiner query = new StringJoiner("&", "?", "");
        request.getCurrent().queryParams().forEach(parameter -> {
            if (!parameter.getKey().matches("page|export|list")) {
                query.add(Formats.inQuery(parameter.getKey()) + "=" + Formats.inQuery(parameter.getValue()));
            }
        });
        return query.add("page=" + Paged.ALL)
                .add("export=" + format)
                .add("list=" + Formats.inQuery(list))
                .toString();
    }

    public List<Role> roles() {
        return List.of(Role.values());
    }

    /** Returns the disclaimer for files and e-mails, which are read without the site's banner and footer. */
    public static String disclaimer(boolean demonstration) {
        return (demonstration ? "A demonstration: its companies and figures are fictional. " : "")
                + "Made by Headroom, which is not the official platform of the Single Electricity Market.";
    }
}
