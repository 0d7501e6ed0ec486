package io.headroom.web.api;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.web.platform.calculation.JsonFields;
import io.headroom.web.platform.error.Problem;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.function.Consumer;

/** A file of evidence in a JSON body. */
record Base64File(String name, String base64) {
    static Base64File read(JsonFields fields) {
        return new Base64File(JsonBody.line(fields, "name"), fields.text("base64"));
    }

    /** Checks the file, and gives it to {@code attach} while it is on disk. */
    void attach(Evidence.Purpose purpose, Consumer<EvidenceUpload> attach) throws IOException {
        Path file = Files.createTempFile("evidence", null);
        try {
            Files.write(file, decoded());
            attach.accept(EvidenceUpload.of(purpose, file, name));
        } finally {
            Files.delete(file);
        }
    }

    private byte[] decoded() {
        try {
            return Base64.getDecoder().decode(base64.replaceAll("\\s", ""));
        } catch (IllegalArgumentException malformed) {
            throw new WebApplicationException(
                    malformed, Problem.of(Problem.UNPROCESSABLE, new Refusal("base64", "It is not Base64")));
        }
    }
}
