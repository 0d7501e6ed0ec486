package io.headroom.web.qualification.application;

import io.headroom.core.derating.Size;
import io.headroom.core.qualification.Nomination;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Holding;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.CommissionedSize;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.form.Form;
import io.headroom.web.registration.plant.PlantRecords;
import io.headroom.web.registration.plant.PlantRegister;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** Fills in a new application from the register of plant and, if wanted, from an earlier application. Built MW are Existing Capacity. */
@ApplicationScoped
public class StartingAnswers {
    private final PlantRegister register;

    StartingAnswers(PlantRegister register) {
        this.register = register;
    }

    /** Returns the form fields for a unit that copies no earlier application. */
    public Map<String, String> fromRecord(MarketUnit unit) {
        return withRecorded(Form.empty(), unit, register.ofAll(List.of(unit)));
    }

    /** Returns the form fields that copy the answers given in another auction, brought up to date with what is built. */
    public Map<String, String> fromAnswers(MarketUnit unit, Answers last, Auction from, Auction to) {
        PlantRecords records = register.ofAll(List.of(unit));
        Answers now = new Answers(
                last.durationYears(),
                last.all().stream()
                        .map(answer -> records.size(answer.subject().plant())
                                .map(size -> asBuilt(answer, size))
                                .orElse(answer))
                        .toList());
        return withRecorded(Form.of(Questionnaire.carriedOver(now, from, to)), unit, records);
    }

    /** Adds the recorded size of each plant that the form has no answer for. */
    private static Map<String, String> withRecorded(Form form, MarketUnit unit, PlantRecords records) {
        for (Subject subject : Subject.of(unit)) {
            Form plant = form.at(subject.key());
            records.size(subject.plant())
                    .filter(size -> !size.mw().isZero() && plant.values().isEmpty())
                    .ifPresent(size -> plant.set(
                                    "holding",
                                    subject.isSite() && size.plant().unitId() != subject.unitId()
                                            ? Holding.MOVED
                                            : Holding.EXISTING)
                            .set("existing.mw", size.mw())
                            .set("existing.maxOnTimeHours", size.onTime()));
        }
        return form.values();
    }

    private static Answer asBuilt(Answer last, CommissionedSize built) {
        if (built.mw().isZero() || built.mw().equals(last.existing().mw())) {
            return last;
        }
        Size like = built.mw().isAbove(last.existing().mw()) ? last.total() : last.existing();
        Size existing = new Size(
                built.mw(),
                built.onTime() == null ? like.maxOnTimeHours() : built.onTime(),
                like.runHourLimits(),
                like.arhlFactor());
        boolean moreToCome = last.hasNewCapacity() && last.total().mw().isAbove(built.mw());
        return new Answer(
                last.subject(),
                moreToCome ? Holding.BOTH : Holding.EXISTING,
                last.toleranceClass(),
                existing,
                moreToCome ? last.total() : existing,
                Nomination.IN_FULL,
                last.firmAccess(),
                last.co2GramsPerKwh());
    }
}
