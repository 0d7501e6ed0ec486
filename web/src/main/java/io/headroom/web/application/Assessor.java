package io.headroom.web.application;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.application.Answers;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.application.Figures;
import io.headroom.persistence.application.Subject;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.auction.ParameterSets;
import io.headroom.web.calc.Json;
import io.headroom.web.calc.WorkingJson;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** Puts answers through core, under the auction's Code version and the parameters now in force. */
@ApplicationScoped
public class Assessor {
    private final ParameterSets parameterSets;

    Assessor(ParameterSets parameterSets) {
        this.parameterSets = parameterSets;
    }

    public Questionnaire questionnaire(Auction auction, List<Subject> subjects) {
        return Questionnaire.of(subjects, auction.codeVersion(), pack(auction));
    }

    /** For the unit as it is now registered. */
    public Questionnaire questionnaire(Application application) {
        return questionnaire(application.auction(), Subject.of(application.marketUnit()));
    }

    /** Throws a {@link Refusal} if the answers do not fit the parameters. */
    public QualifiedCapacity qualify(Application application, Answers answers, boolean alternativeProcess) {
        return qualify(
                application.auction(), answers.unit(application.marketUnit().code(), awarded(), alternativeProcess));
    }

    public Assessment assess(Application application, Answers answers, boolean alternativeProcess) {
        QualifiedCapacity capacity = qualify(application, answers, alternativeProcess);
        ObjectNode working = Json.object();
        WorkingJson.put(working, capacity.working(), capacity.warnings());
        return new Assessment(
                application.auction(),
                answers,
                alternativeProcess,
                awarded(),
                Figures.of(capacity),
                Json.write(working));
    }

    /** What recorded answers come to today, or nothing if they no longer fit the parameters. */
    public Optional<QualifiedCapacity> again(Application application, Assessment recorded) {
        try {
            return Optional.of(qualify(application, recorded.answers(), recorded.alternativeProcess()));
        } catch (Refusal noLongerFits) {
            return Optional.empty();
        }
    }

    /** Whether the parameters have since been amended in a way that changes the recorded figures. */
    public boolean wouldMove(Application application, Assessment recorded) {
        return recorded.parameterSet().id()
                        != application.auction().parameters().id()
                && !again(application, recorded).map(Figures::of).equals(Optional.of(recorded.figures()));
    }

    QualifiedCapacity qualify(Auction auction, CapacityMarketUnit unit) {
        try {
            return new Qualification(auction.codeVersion(), pack(auction)).qualify(unit);
        } catch (Refusal refusal) {
            throw new Refusal(refusal.faults().stream()
                    .map(fault -> new Fault(fault.clause(), "", fault.message()))
                    .toList());
        }
    }

    /** Headroom records no awards, so there is nothing to net off. */
    private static Megawatts awarded() {
        return Megawatts.ZERO;
    }

    private DeRatingPack pack(Auction auction) {
        return parameterSets.values(auction.parameters()).pack();
    }
}
