package io.headroom.web.delivery.project;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.DeliveryAssessment;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.web.platform.text.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/**
 * Assesses a unit's delivery, stores the assessment, and updates the status of the register entries of every unsettled
 * award. It is called when a report is certified, when an award is settled, and when a record is corrected.
 */
@ApplicationScoped
public class RecordAssessment {
    private final DeliveryRecords records;

    RecordAssessment(DeliveryRecords records) {
        this.records = records;
    }

    /**
     * Stores an assessment. {@code cause} gives the cause of each award's new status. */
    public DeliveryAssessment record(
            Project project,
            Answers sizes,
            DeliveryAssessment.Rule rule,
            Instant now,
            String occasion,
            Function<NewAward, Cause> cause) {
        List<DeliveryPeriod> periods = project.assess(sizes, rule.codeVersion(), now);
        CapacityYear current = CapacityYear.holding(now);
        DeliveryPeriod headline = periods.stream()
                .filter(period -> period.last().compareTo(current) >= 0)
                .findFirst()
                .orElse(periods.get(periods.size() - 1));
        DeliveryAssessment assessment = new DeliveryAssessment(
                project.unit().id(),
                now,
                occasion,
                rule,
                sizes,
                headline.delivery().commissionedCapacity().value(),
                Json.write(DeliveryStatement.of(project, sizes, periods)));
        records.add(assessment);
        for (NewAward award : project.awards().stream()
                .filter(award -> award.isOpen() && award.canBeAssessed())
                .toList()) {
            for (DeliveryPeriod period : periods) {
                for (RegisterEntry entry : period.entriesOf(award)) {
                    entry.assessed(
                            cause.apply(award),
                            assessment.id(),
                            now,
                            period.resultOf(award).orElseThrow());
                }
            }
        }
        return assessment;
    }

    /** Assesses the certified sizes again, since a change to one award moves the others' figures. Does nothing if no size is certified. */
    public void again(Project project, Instant now, String occasion) {
        if (!project.assessments().isEmpty()
                && DeliveryStatement.of(
                                project,
                                project.certified(),
                                project.certifiedUnder().codeVersion(),
                                now)
                        .missing()
                        .isEmpty()) {
            record(project, project.certified(), project.certifiedUnder(), now, occasion, any -> Cause.ASSESSMENT);
        }
    }
}
