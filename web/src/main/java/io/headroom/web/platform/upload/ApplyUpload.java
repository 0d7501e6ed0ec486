package io.headroom.web.platform.upload;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.store.UploadProgress;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Supplier;

/**
 * Saves an upload that the user has previewed and confirmed. It runs in one transaction, so either the whole file is
 * saved or nothing is.
 */
@ApplicationScoped
class ApplyUpload {
    /**
     * How many steps run before the persistence context is cleared. Hibernate checks every entity that it holds at each
     * flush, so without clearing, a long file would take quadratic time.
     */
    private static final int STEPS_HELD = 5;

    /** Steps that share a {@link Batch} flush seldom, so more of them can be held. */
    private static final int STEPS_IN_BATCH = 100;

    private static final int MOST_SECONDS = 900;

    private final EntityManager entities;
    private final AuditTrail audit;
    private final UploadProgress progress;

    ApplyUpload(EntityManager entities, AuditTrail audit, UploadProgress progress) {
        this.entities = entities;
        this.audit = audit;
        this.progress = progress;
    }

    /**
     * Takes the locks, builds the plan again, and carries it out only if it matches the plan that the user previewed.
     */
    @Transactional
    @TransactionConfiguration(timeout = MOST_SECONDS)
    Plan run(long accountId, Supplier<Importer> importer, FileReading reading, String revision) {
        importer.get().lock();
        entities.clear();
        Plan plan = importer.get().plan(reading);
        if (!reading.fileFaults().isEmpty() || !plan.revision().equals(revision)) {
            throw new Conflict(
                    reading.fileFaults().isEmpty() && plan.changes().isEmpty()
                            ? "Everything in this file is already saved, perhaps from another tab. Nothing was saved twice"
                            : "Nothing was saved, because the record or your choices changed after the preview. Check what the file would now do");
        }
        List<PlanStep> changes = plan.changes();
        Batch<?> batch = plan.batch();
        int held = batch == null ? STEPS_HELD : STEPS_IN_BATCH;
        for (int done = 0; done < changes.size(); done += STEPS_IN_BATCH) {
            progress.report(accountId, done, changes.size());
            List<PlanStep> next = part(changes, done, STEPS_IN_BATCH);
            audit.together(() -> {
                for (int from = 0; from < next.size(); from += held) {
                    entities.flush();
                    entities.clear();
                    part(next, from, held).forEach(ApplyUpload::take);
                }
                if (batch != null) {
                    save(batch);
                }
            });
        }
        return plan;
    }

    private static List<PlanStep> part(List<PlanStep> steps, int from, int most) {
        return steps.subList(from, Math.min(steps.size(), from + most));
    }

    private static void take(PlanStep step) {
        try {
            requireNonNull(step.work()).run();
        } catch (Refusal refusal) {
            throw new Refusal(
                    "", "Nothing was saved. Row " + step.row() + ", " + step.subject() + ": " + refusal.getMessage());
        }
    }

    private static void save(Batch<?> batch) {
        try {
            batch.save();
        } catch (Refusal refusal) {
            throw new Refusal("", "Nothing was saved. " + refusal.getMessage());
        }
    }
}
