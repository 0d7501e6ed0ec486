package io.headroom.web.qualification.evidence;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.persistence.qualification.evidence.FileFormat;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.qualification.application.ApplicationFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** An uploaded file, still on disk, whose size and format have been accepted as evidence, together with its purpose. */
public record EvidenceUpload(
        Evidence.Purpose purpose, Path content, String name, FileFormat format, int bytes, String digest) {
    public static final int MOST_BYTES = 25 * 1024 * 1024;

    EvidenceUpload covering(Subject plant) {
        return new EvidenceUpload(
                new Evidence.Purpose(purpose.kind(), plant.key(), purpose.description()),
                content,
                name,
                format,
                bytes,
                digest);
    }

    public static boolean isChosen(@Nullable FileUpload file) {
        return file != null && file.fileName() != null && !file.fileName().isEmpty();
    }

    /**
     * Reads the fields of the template tag {@code evidenceFields}. Throws a {@link Refusal} if the file is missing or
     * is not acceptable.
     */
    public static EvidenceUpload read(Form form, @Nullable FileUpload file, ApplicationFile applicationFile) {
        EvidenceKind kind = form.entry("kind", "what the file is").constant(List.of(EvidenceKind.values()));
        Entry plant = form.entry("plant", "the plant");
        Entry description = form.entry("description", "a description of the file");
        Evidence.Purpose purpose = new Evidence.Purpose(
                kind,
                plant.isEmpty() ? null : plant.choice(applicationFile.plantOptions()),
                kind == EvidenceKind.OTHER ? description.line() : description.optionalLine());
        return chosen(purpose, file);
    }

    /** Accepts the file of a form, or throws a {@link Refusal} if it is missing or is not acceptable. */
    public static EvidenceUpload chosen(Evidence.Purpose purpose, @Nullable FileUpload file) {
        if (!isChosen(file)) {
            throw new Refusal("file", "Choose a file");
        }
        return of(purpose, requireNonNull(file).uploadedFile(), file.fileName());
    }

    /** Accepts a form's file if one was chosen. A file that is not acceptable adds an error to the form. */
    public static Optional<EvidenceUpload> ifChosen(
            Form form, MultipartFormDataInput posted, Evidence.Purpose purpose) {
        return Form.file(posted)
                .flatMap(file -> form.read(() -> of(purpose, file.getFileItem().getFile(), file.getFileName())));
    }

    public static EvidenceUpload of(Evidence.Purpose purpose, Path content, String givenName) {
        // Some browsers send the whole path, and all write a quotation mark as %22. Control characters are removed
        // because a right-to-left mark could disguise the file's extension.
        String plain = givenName
                .replace("%22", "\"")
                .replaceFirst("(?s)^.*[/\\\\]", "")
                .replaceAll("[\\v\\p{Cc}\\p{Cf}]", "")
                .strip();
        String name = plain.isEmpty()
                ? "Unnamed"
                : plain.codePoints()
                        .limit(Entry.LINE)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString();
        try {
            long bytes = Files.size(content);
            if (bytes == 0) {
                throw new Refusal("file", name + " is empty");
            }
            if (bytes > MOST_BYTES) {
                throw new Refusal("file", name + " is larger than 25 MB. Split it, or scan it at a lower resolution");
            }
            FileFormat format = FormatDetector.formatOf(content)
                    .orElseThrow(
                            () -> new Refusal(
                                    "file",
                                    name
                                            + " is not a PDF, an image (PNG, JPEG or TIFF) or a workbook (.xlsx, .xls or .ods). Save it as one of these"));
            MessageDigest digest = Digest.start();
            try (InputStream in = new DigestInputStream(Files.newInputStream(content), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            return new EvidenceUpload(
                    purpose, content, name, format, (int) bytes, HexFormat.of().formatHex(digest.digest()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
