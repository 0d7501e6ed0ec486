package io.headroom.web.decision;

import io.headroom.persistence.application.DecisionStep;
import io.headroom.persistence.application.Submission;
import io.headroom.persistence.audit.AuditEvent;
import io.headroom.web.application.Worth;
import io.headroom.web.page.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One application as staff see it.
 *
 * @param worth under the parameters now in force; null if the answers no longer fit them
 * @param differences since the version before
 * @param sentBack the regulator's step, if the decision stands sent back
 * @param outdated whether amended parameters would change the decision's figures
 */
public record Review(
        Submission submission,
        Listing answers,
        @Nullable Worth worth,
        List<Listing.Difference> differences,
        List<Submission> versions,
        @Nullable DecisionView decided,
        @Nullable DecisionStep sentBack,
        boolean outdated,
        List<AuditEvent> history) {}
