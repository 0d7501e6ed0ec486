package io.headroom.web.qualification.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.delivery.BuiltUnit;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.qualification.application.Grants;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.optout.OptOut;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.export.Sheet.Cell;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.Assessor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the sheets of the Qualification Capacity Register. They show each unit's approved decision, or else its
 * released decision, and never an unreleased decision.
 */
final class RegisterSheets {
    private static final int FACTOR_DECIMALS = 6;

    private RegisterSheets() {}

    static Sheet units(List<Application> applications) {
        return new Sheet(
                "Capacity Market Units",
                "De-rated MW. A provisional decision can still change. The duration, the cap and the exemption are as the Regulatory Authorities have ruled.",
                List.of(
                        "ID",
                        "Name",
                        "Company",
                        "Decision",
                        "Status",
                        "Gross existing (MW)",
                        "Gross new (MW)",
                        "Gross total (MW)",
                        "De-rated firm access (MW)",
                        "Awarded (MW)",
                        "Net existing (MW)",
                        "Net new (MW)",
                        "Firm Offer Requirement (MW)",
                        "Maximum Capacity Duration (years)",
                        "Own price cap (€)",
                        "Exempt",
                        "Initial pack version"),
                applications.stream().map(RegisterSheets::unit).toList());
    }

    static Sheet plant(List<Application> applications, Assessor assessor) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Application application : applications) {
            Assessment decided = decisionOf(application).assessment();
            if (decided != null) {
                List<Answer> plants = decided.answers().plants();
                List<QualifiedCapacity> alone = assessor.eachPlant(decided);
                IntStream.range(0, plants.size())
                        .forEach(i -> rows.add(plant(
                                application,
                                decided,
                                plants.get(i),
                                alone.get(i).grossTotal().value())));
            }
        }
        return new Sheet(
                "Units and generators",
                "Of qualified Capacity Market Units. The Gross De-Rating Factor is the de-rated total over the Initial Capacity (Total) (assumption A16).",
                List.of(
                        "Capacity Market Unit",
                        "Unit",
                        "Name",
                        "Technology",
                        "Node",
                        "Initial Capacity, Existing (MW)",
                        "Initial Capacity, Total (MW)",
                        "Maximum On Time, Total (hours)",
                        "Annual Run Hours Limit, Total",
                        "Firm access (MW)",
                        "Gross De-Rating Factor"),
                rows);
    }

    static Sheet optOuts(List<MarketUnit> units, Map<Long, OptOut> optOuts) {
        return new Sheet(
                "Opted out",
                "",
                List.of("ID", "Name", "Company", "When (Irish time)", "Reason", "Status"),
                units.stream()
                        .flatMap(unit -> Stream.ofNullable(optOuts.get(unit.id()))
                                .map(optOut -> List.of(
                                        Cell.of(unit.code()),
                                        Cell.of(unit.name()),
                                        Cell.of(unit.company().name()),
                                        Cell.at(optOut.at()),
                                        Cell.of(optOut.reason()),
                                        Cell.of(optOut.statusText()))))
                        .toList());
    }

    private static List<Cell> unit(Application application) {
        MarketUnit unit = application.marketUnit();
        Decision decision = decisionOf(application);
        Assessment decided = decision.assessment();
        List<Cell> row = new ArrayList<>(Stream.of(
                        unit.code(),
                        unit.name(),
                        unit.company().name(),
                        decision.outcome().label(),
                        application.approvedDecision() != null
                                ? "Final"
                                : application.awaitsReview() ? "Provisional, under review" : "Provisional")
                .map(Cell::of)
                .toList());
        if (decided == null) {
            row.addAll(Collections.nCopies(11, Cell.of("")));
        } else {
            Figures figures = decided.figures();
            Stream.of(
                            figures.grossExisting(),
                            figures.grossNew(),
                            figures.grossTotal(),
                            figures.firmAccess(),
                            decided.awarded(),
                            figures.netExisting(),
                            figures.netNew(),
                            figures.firmOfferRequirement())
                    .forEach(mw -> row.add(mw(mw)));
            Grants grants = application.grants();
            row.addAll(List.of(
                    Cell.of(BigDecimal.valueOf(grants.durationOf(decided.answers())), 0),
                    Cell.of(grants.ownCap(), 2),
                    Cell.of(grants.exempt() ? "Yes" : "No")));
        }
        row.add(Cell.of(BigDecimal.valueOf(decision.pack().number()), 0));
        return row;
    }

    private static List<Cell> plant(Application application, Assessment decided, Answer plant, Megawatts deRated) {
        Subject subject = plant.subject();
        Size total = plant.total();
        return List.of(
                Cell.of(application.marketUnit().code()),
                Cell.of(subject.unitCode()),
                Cell.of(subject.name()),
                Cell.of(subject.technology().describe()),
                Cell.of(subject.nodeName()),
                mw(plant.existing().mw()),
                mw(total.mw()),
                Cell.of(total.maxOnTimeHours(), 2),
                Cell.of(AnswerListing.limitOf(total, decided.answers().durationYears())),
                mw(plant.firmAccess()),
                Cell.of(
                        BuiltUnit.Qualified.grossFactor(deRated, total.mw()).rounded(FACTOR_DECIMALS),
                        FACTOR_DECIMALS));
    }

    private static Decision decisionOf(Application application) {
        return requireNonNullElse(application.approvedDecision(), requireNonNull(application.releasedDecision()));
    }

    private static Cell mw(Megawatts value) {
        return Cell.of(value.decimal(), Megawatts.DECIMALS);
    }
}
