package io.headroom.web.qualification.evidence;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.ApplicationNotifications;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A participant attaches a file of evidence to an application, or removes a file that has not yet been sent. */
@ApplicationScoped
public class AttachEvidence {
    public static final int MOST_FILES = 500;

    private final ApplicationGate gate;
    private final ApplicationFiles applicationFiles;
    private final EvidenceStore store;
    private final MarketClock clock;
    private final AuditTrail audit;

    AttachEvidence(
            ApplicationGate gate,
            ApplicationFiles applicationFiles,
            EvidenceStore store,
            MarketClock clock,
            AuditTrail audit) {
        this.gate = gate;
        this.applicationFiles = applicationFiles;
        this.store = store;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    public void run(Actor actor, long id, EvidenceUpload upload) {
        run(actor, id, List.of(upload));
    }

    /** Attaches all the files or none. A file that covers several plants is stored once. */
    @Transactional
    public void run(Actor actor, long id, List<EvidenceUpload> uploads) {
        Application application = gate.lock(actor, Action.ATTACH_EVIDENCE, id);
        boolean late = !Action.EDIT_APPLICATION.isOpenAt(application.auction().stage(clock.now()));
        for (int i = 0; i < uploads.size(); i++) {
            attach(
                    actor,
                    application,
                    uploads.get(i),
                    null,
                    ApplicationNotifications.toHandler(
                                    application, "Evidence has come for " + application.title(), Links.casePage(id))
                            .onlyIf(i == 0 && late && uploads.get(i).purpose().kind() != EvidenceKind.EXCEPTION));
        }
    }

    /** Stores the file and records it. The caller must hold the application's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void attach(
            Actor actor,
            Application application,
            EvidenceUpload upload,
            @Nullable Concern concern,
            Notification... notifications) {
        ApplicationFile applicationFile = applicationFiles.of(actor, application);
        EvidenceKind kind = upload.purpose().kind();
        // Evidence for a submitted application is sent at once.
        if (application.status().isLive()) {
            actor.require(Action.SUBMIT_APPLICATION, application.marketUnit().company());
        }
        if (!applicationFile.attachable().contains(kind)) {
            throw new Refusal(
                    "",
                    kind == EvidenceKind.EXCEPTION
                            ? "No request for an exception is waiting for a ruling"
                            : "Applications have closed. Evidence can now be added only while a concern is open, or for a review until its deadline");
        }
        if (applicationFile.evidence().size() >= MOST_FILES) {
            throw new Refusal("file", "An application can have at most " + MOST_FILES + " files");
        }
        applicationFile.evidence().stream()
                .filter(held -> concern == null
                        && held.file().digest().equals(upload.digest())
                        && held.purpose().equals(upload.purpose())
                        && (held.sent() || !application.status().isLive()))
                .findFirst()
                .ifPresent(held -> {
                    throw new Refusal(
                            "file",
                            "The same file is already attached, as "
                                    + held.file().fileName());
                });
        Evidence evidence = new Evidence(
                application,
                upload.purpose(),
                applicationFile.evidence().stream()
                        .map(Evidence::file)
                        .filter(held -> held.digest().equals(upload.digest())
                                && held.fileName().equals(upload.name()))
                        .findFirst()
                        .orElseGet(() -> keep(upload)),
                concern == null ? null : concern.id(),
                clock.now(),
                actor.name());
        store.persist(evidence);
        // The operator can read the history, and must not learn even the name of a file that is meant for the
        // regulator.
        audit.record(
                actor,
                Action.ATTACH_EVIDENCE,
                new Change(
                                RecordType.APPLICATION,
                                application.id(),
                                "Attached " + (kind == EvidenceKind.EXCEPTION ? "a file" : upload.name()) + " ("
                                        + kind.label() + "), with the SHA-256 " + upload.digest())
                        .seenOnlyBy(evidence.sent() ? Audience.ALL : Audience.COMPANY),
                notifications);
        if (evidence.sent() && kind != EvidenceKind.EXCEPTION) {
            applicationFiles.materialReceived(actor, Action.ATTACH_EVIDENCE, application);
        }
    }

    @Transactional
    public void remove(Actor actor, long id, long evidenceId) {
        Application application = gate.lock(actor, Action.EDIT_APPLICATION, id);
        Evidence evidence = store.findByIdOptional(evidenceId)
                .filter(found -> found.applicationId() == application.id())
                .orElseThrow(NotFoundException::new);
        if (evidence.sent()) {
            throw new Refusal("", "This file has been sent, so it stays on record. Attach the right one beside it");
        }
        store.remove(evidence);
        audit.record(
                actor,
                Action.EDIT_APPLICATION,
                new Change(
                                RecordType.APPLICATION,
                                id,
                                "Removed " + evidence.file().fileName())
                        .seenOnlyBy(Audience.COMPANY));
    }

    /** Stores a file's contents. The caller must have checked that it may be attached, and must record that it was. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Evidence.Attached keep(EvidenceUpload upload) {
        return new Evidence.Attached(contents(upload), upload.name(), upload.format(), upload.bytes(), upload.digest());
    }

    private long contents(EvidenceUpload upload) {
        try (InputStream content = Files.newInputStream(upload.content())) {
            return store.keep(content, upload.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
