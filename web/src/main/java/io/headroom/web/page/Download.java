package io.headroom.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** A file for the browser to save. */
public final class Download {
    private Download() {}

    /** The content is bytes, or a stream of them. */
    public static Response of(Object content, String type, String name, String extension) {
        return Response.ok(content, type)
                .header(
                        "Content-Disposition",
                        "attachment; filename=" + name.replaceAll("[^A-Za-z0-9]", "-") + "." + extension)
                .build();
    }

    public static Response json(String text, String name) {
        return of(text.getBytes(UTF_8), MediaType.APPLICATION_JSON, name, "json");
    }
}
