package io.headroom.web.platform.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.persistence.platform.store.Search;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;

/** Builds a response that makes the browser save a file, under a safe file name. */
public final class Download {
    private Download() {}

    /** Returns the download. The content is a byte array or a stream of bytes. */
    public static Response of(Object content, String type, String name, String extension) {
        String whole = name.replaceAll("[^\\p{L}\\p{N}]+", "-") + "." + extension;
        String ascii = Search.withoutAccents(whole).replaceAll("[^A-Za-z0-9.]", "-");
        return Response.ok(content, type)
                .header(
                        "Content-Disposition",
                        "attachment; filename=" + ascii
                                + (ascii.equals(whole) ? "" : "; filename*=UTF-8''" + URLEncoder.encode(whole, UTF_8)))
                .build();
    }

    public static Response json(String text, String name) {
        return of(text.getBytes(UTF_8), MediaType.APPLICATION_JSON, name, "json");
    }
}
