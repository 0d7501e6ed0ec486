package io.headroom.web.delivery.project;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.delivery.EntryResult;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.DeliveryAssessment;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.web.platform.text.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Assesses a unit's delivery, stores the assessment, and updates the status of the register entries of every unsettled
 * award. It is called when a report is certified and when a Long Stop Date is confirmed.
 */
@ApplicationScoped
class RecordAssessment {
    private final DeliveryRecords records;

    RecordAssessment(DeliveryRecords records) {
        this.records = records;
    }

    /**
     * Stores an assessment. {@code settling} is the award whose Long Stop Date is being confirmed, or null if none is.
     */
    DeliveryAssessment record(
            Project project,
            Answers sizes,
            DeliveryAssessment.Rule rule,
            Instant now,
            String occasion,
            @Nullable NewAward settling) {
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
        for (NewAward award : project.awards().stream().filter(NewAward::isOpen).toList()) {
            for (DeliveryPeriod period : periods) {
                for (RegisterEntry entry : period.entriesOf(award)) {
                    EntryResult result = period.resultOf(award).orElseThrow();
                    if (award.equals(settling)) {
                        entry.settled(assessment.id(), now, result);
                    } else {
                        entry.assessed(assessment.id(), now, result);
                    }
                }
            }
        }
        return assessment;
    }
}
