package io.headroom.web.files;

import io.headroom.core.working.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

public final class Uploads {
    private Uploads() {}

    /** Reads just enough of the field {@code file} for {@link Table} to tell whether it is too large. */
    public static byte[] bytes(@Nullable FileUpload file) {
        if (file == null || file.fileName() == null || file.fileName().isEmpty()) {
            throw new Refusal("file", "Choose a file");
        }
        try (InputStream in = Files.newInputStream(file.uploadedFile())) {
            return in.readNBytes(Table.MOST_BYTES + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
