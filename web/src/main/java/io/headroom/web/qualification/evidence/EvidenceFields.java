package io.headroom.web.qualification.evidence;

import static java.util.Objects.requireNonNullElse;

import io.headroom.web.platform.form.Form;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The fields of the multipart form that attaches evidence, or that replies to a concern with an optional file. */
public class EvidenceFields {
    @RestForm
    @Nullable
    List<FileUpload> file;

    @RestForm
    @Nullable
    String kind;

    @RestForm
    @Nullable
    List<String> plant;

    @RestForm
    @Nullable
    String byName;

    @RestForm
    @Nullable
    String description;

    @RestForm
    @Nullable
    String reason;

    public List<FileUpload> files() {
        return Stream.ofNullable(file)
                .flatMap(List::stream)
                .filter(EvidenceUpload::isChosen)
                .toList();
    }

    public @Nullable FileUpload file() {
        return files().stream().findFirst().orElse(null);
    }

    public Form form() {
        MultivaluedMap<String, String> posted = new MultivaluedHashMap<>();
        posted.add("kind", requireNonNullElse(kind, ""));
        posted.addAll("plant", requireNonNullElse(plant, List.of()));
        posted.add("byName", requireNonNullElse(byName, ""));
        posted.add("description", requireNonNullElse(description, ""));
        posted.add("reason", requireNonNullElse(reason, ""));
        return Form.posted(posted);
    }
}
