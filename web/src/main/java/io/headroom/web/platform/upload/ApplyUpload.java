package io.headroom.web.platform.upload;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.form.Conflict;
import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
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

    private static final int MOST_SECONDS = 900;

    private final EntityManager entities;

    ApplyUpload(EntityManager entities) {
        this.entities = entities;
    }

    /**
     * Takes the locks, builds the plan again, and carries it out only if it matches the plan that the user previewed.
     */
    @Transactional
    @TransactionConfiguration(timeout = MOST_SECONDS)
    Plan run(Supplier<Importer> importer, FileReading reading, String revision) {
        importer.get().lock();
        entities.clear();
        Plan plan = importer.get().plan(reading);
        if (!reading.fileFaults().isEmpty() || !plan.revision().equals(revision)) {
            throw new Conflict(
                    "Nothing was saved, because the record or your choices changed after the preview. Check what the file would now do");
        }
        int done = 0;
        for (Plan.Step step : plan.changes()) {
            if (done++ % STEPS_HELD == 0) {
                entities.flush();
                entities.clear();
            }
            try {
                requireNonNull(step.work()).run();
            } catch (Refusal refusal) {
                throw new Refusal(
                        "",
                        "Nothing was saved. Row " + step.row() + ", " + step.subject() + ": " + refusal.getMessage());
            }
        }
        return plan;
    }
}
