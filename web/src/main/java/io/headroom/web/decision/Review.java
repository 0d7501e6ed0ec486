package io.headroom.web.decision;

import io.headroom.persistence.application.DecisionStep;
import io.headroom.persistence.application.Submission;
import io.headroom.persistence.audit.AuditEvent;
import io.headroom.web.application.Movement;
import io.headroom.web.application.Worth;
import io.headroom.web.page.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One application as staff see it.
 *
 * @param worth what was submitted, under the pack now in force
 * @param differences since the version before
 * @param sentBack the regulator's step, if the decision stands sent back
 * @param moved what a reissued pack would do to the figures
 * @param settled whether the decision is final, and cannot be made again
 */
public record Review(
        Submission submission,
        Listing answers,
        Worth worth,
        List<Listing.Difference> differences,
        List<Submission> versions,
        @Nullable DecisionView decided,
        @Nullable DecisionStep sentBack,
        @Nullable Movement moved,
        boolean settled,
        List<AuditEvent> history) {}
