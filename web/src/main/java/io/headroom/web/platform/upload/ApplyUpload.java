package io.headroom.web.platform.upload;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.form.Conflict;
import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.function.Supplier;

/** All of a file, or none of it. */
@ApplicationScoped
class ApplyUpload {
    /** Hibernate checks every entity that it holds at each flush, which would make a long file quadratic. */
    private static final int STEPS_HELD = 5;

    private static final int MOST_SECONDS = 900;

    private final EntityManager entities;

    ApplyUpload(EntityManager entities) {
        this.entities = entities;
    }

    /** The plan is made again under the locks, and must be the one that was shown. */
    @Transactional
    @TransactionConfiguration(timeout = MOST_SECONDS)
    Plan run(Supplier<Importer> importer, FileReading reading, String revision) {
        importer.get().lock();
        entities.clear();
        Plan plan = importer.get().plan(reading);
        if (!reading.flaws().isEmpty() || !plan.revision().equals(revision)) {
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
