package io.headroom.web.qualification.evidence;

import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.web.platform.export.Download;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;

/** Sends a file of evidence as a download, never for display in the browser. Its extension is that of the detected format. */
public final class EvidenceDownload {
    private static final int PIECE = 1024 * 1024;

    private EvidenceDownload() {}

    /** Answers "not found" unless the file is among those that the reader may see. */
    public static Response of(EvidenceStore store, List<Evidence> visible, long id) {
        Evidence.Attached attached = visible.stream()
                .filter(evidence -> evidence.id() == id)
                .findFirst()
                .orElseThrow(NotFoundException::new)
                .file();
        StreamingOutput content = out -> {
            for (int sent = 0; sent < attached.bytes(); sent += PIECE) {
                int from = sent;
                out.write(QuarkusTransaction.requiringNew().call(() -> store.piece(attached.fileId(), from, PIECE)));
            }
        };
        return Download.of(
                content,
                attached.format().mediaType(),
                attached.fileName().replaceFirst("(?<=.)\\.\\w{2,5}$", ""),
                attached.format().extension());
    }
}
