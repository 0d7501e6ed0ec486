package io.headroom.web.qualification.evidence;

import static java.util.Objects.requireNonNullElse;

import io.headroom.web.platform.form.Form;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The fields of the multipart form that attaches evidence, or that replies to a concern with an optional file. */
public class EvidenceFields {
    @RestForm
    @Nullable
    FileUpload file;

    @RestForm
    @Nullable
    String kind;

    @RestForm
    @Nullable
    String plant;

    @RestForm
    @Nullable
    String description;

    @RestForm
    @Nullable
    String reason;

    public @Nullable FileUpload file() {
        return file;
    }

    public Form form() {
        MultivaluedMap<String, String> posted = new MultivaluedHashMap<>();
        posted.add("kind", requireNonNullElse(kind, ""));
        posted.add("plant", requireNonNullElse(plant, ""));
        posted.add("description", requireNonNullElse(description, ""));
        posted.add("reason", requireNonNullElse(reason, ""));
        return Form.posted(posted);
    }
}
