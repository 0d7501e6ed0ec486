package io.headroom.web.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Holding;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.web.platform.calculation.DeRatingJson;
import io.headroom.web.platform.calculation.JsonFields;
import io.headroom.web.qualification.application.GivenAnswer;
import io.headroom.web.qualification.application.Questionnaire;
import io.headroom.web.qualification.application.Questions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An application's answers as the API reads and writes them. Sizes have the same format as in the {@code calc} command.
 */
record AnswersJson(int maximumCapacityDurationYears, List<PlantJson> plants) {
    record PlantJson(
            String unit,
            @Nullable String part,
            @Nullable SizeJson existing,
            @Nullable SizeJson total,
            @Nullable BigDecimal nominatedExistingMw,
            @Nullable BigDecimal nominatedNewMw,
            @Nullable BigDecimal firmAccessMw,
            @Nullable String toleranceClass,
            @Nullable Boolean moving,
            @Nullable BigDecimal co2GramsPerKwh) {}

    record SizeJson(
            BigDecimal mw,
            @Nullable BigDecimal maxOnTimeHours,
            List<LimitJson> runHourLimits,
            @Nullable BigDecimal arhlFactor) {
        static SizeJson of(Size size) {
            return new SizeJson(
                    size.mw().decimal(),
                    size.maxOnTimeHours(),
                    size.runHourLimits().stream()
                            .map(limit -> limit.basis() == RunHourLimit.Basis.PER_YEAR
                                    ? new LimitJson(limit.years(), limit.hours(), null)
                                    : new LimitJson(limit.years(), null, limit.hours()))
                            .toList(),
                    size.arhlFactor());
        }
    }

    record LimitJson(
            int years,
            @Nullable BigDecimal hoursPerYear,
            @Nullable BigDecimal hoursInPeriod) {}

    static AnswersJson of(Answers answers) {
        return new AnswersJson(
                answers.durationYears(),
                answers.all().stream()
                        .map(answer -> {
                            Subject subject = answer.subject();
                            boolean existing = answer.holding().statesExisting();
                            boolean total = answer.holding().statesTotal();
                            return new PlantJson(
                                    subject.unitCode(),
                                    partOf(subject),
                                    existing ? SizeJson.of(answer.existing()) : null,
                                    total ? SizeJson.of(answer.total()) : null,
                                    existing ? decimal(answer.nomination().existing()) : null,
                                    total ? decimal(answer.nomination().newCapacity()) : null,
                                    subject.isSite()
                                            ? null
                                            : answer.firmAccess().decimal(),
                                    answer.toleranceClass(),
                                    answer.holding() == Holding.MOVED ? true : null,
                                    answer.co2GramsPerKwh());
                        })
                        .toList());
    }

    static @Nullable BigDecimal decimal(@Nullable Megawatts mw) {
        return mw == null ? null : mw.decimal();
    }

    static @Nullable String partOf(Subject subject) {
        return subject.componentId() == null ? null : subject.name();
    }

    /**
     * Reads the answers. Refuses everything that the application form would refuse, and any plant that is missing or
     * unknown.
     */
    static Answers read(JsonNode json, Questionnaire questionnaire, CodeVersion version) {
        PlantList plants = new PlantList(
                questionnaire.all().stream().map(Questions::subject).toList());
        DeRatingJson sizes = new DeRatingJson(version);
        Answers given = JsonBody.read(json, fields -> {
            int years = fields.whole("maximumCapacityDurationYears", 1);
            if (years < 1 || years > Limits.YEARS) {
                fields.fault("maximumCapacityDurationYears", "It must be from 1 to " + Limits.YEARS + " years");
            }
            Answers all = new Answers(
                    years,
                    plants.read(fields, (plant, subject) -> answer(plant, questionnaire.about(subject.key()), sizes)));
            if (all.statesNewCapacity()) {
                fields.require("maximumCapacityDurationYears");
            }
            return all;
        });
        Faults faults = new Faults();
        if (given.durationYears() > 1 && !given.statesNewCapacity()) {
            faults.add("maximumCapacityDurationYears", "Only New Capacity can be awarded for more than a year");
        }
        List<Answer> answers = new ArrayList<>();
        for (int i = 0; i < given.all().size(); i++) {
            GivenAnswer checked =
                    GivenAnswer.check(questionnaire.all().get(i), given.all().get(i), given.durationYears());
            faults.addAll(
                    plants.pathOf(given.all().get(i).subject()),
                    checked.faults().stream()
                            .map(fault -> new Fault(field(fault.path()), fault.message()))
                            .toList());
            answers.add(checked.answer());
        }
        JsonBody.refuseIfAny(faults.list());
        return new Answers(given.durationYears(), answers);
    }

    /** Converts the name of a form field to the name of the matching JSON field. */
    static String field(String ofForm) {
        return ofForm.replace("existing.nominated", "nominatedExistingMw")
                .replace("total.nominated", "nominatedNewMw")
                .replace("holding", "unit")
                .replaceFirst("(limit|yearlyHours)$", "runHourLimits")
                .replaceFirst("\\.hours$", "");
    }

    /**
     * Reads a size. Every value that the form asks for is required, even where the {@code calc} command would assume a
     * default.
     */
    private static Size size(JsonFields size, Questions questions, DeRatingJson sizes) {
        if (questions.asksLimits() && !size.has("runHourLimits")) {
            size.fault("runHourLimits", "Give its limits, or an empty list if it has none");
        }
        return sizes.size(questions.asksFactor() ? size.require("arhlFactor") : size);
    }

    private static Answer answer(JsonFields plant, Questions questions, DeRatingJson sizes) {
        Subject subject = questions.subject();
        Size existing = plant.optionalObject("existing", size -> size(size, questions, sizes));
        Size total = plant.optionalObject("total", size -> size(size, questions, sizes));
        if (existing == null && total == null) {
            plant.fault("total", "Give \"existing\", \"total\" or both");
        }
        Holding holding = existing == null || (existing.mw().isZero() && total != null)
                ? Holding.NEW
                : total != null ? Holding.BOTH : Holding.EXISTING;
        if (plant.flag("moving")) {
            if (!subject.isSite() || holding != Holding.EXISTING) {
                plant.fault("moving", "Only a Demand Site with no New Capacity can be moving");
            }
            holding = Holding.MOVED;
        }
        Nomination nomination = new Nomination(
                plant.optionalMegawatts("nominatedExistingMw"), plant.optionalMegawatts("nominatedNewMw"));
        if (!holding.statesExisting()
                && !requireNonNullElse(nomination.existing(), Megawatts.ZERO).isZero()) {
            plant.fault("nominatedExistingMw", "It has no Existing Capacity");
        }
        if (!holding.statesTotal()
                && !requireNonNullElse(nomination.newCapacity(), Megawatts.ZERO).isZero()) {
            plant.fault("nominatedNewMw", "It has no New Capacity");
        }
        if (!subject.isSite()) {
            plant.require("firmAccessMw");
        }
        Size held = requireNonNullElse(existing, Size.NONE);
        return new Answer(
                subject,
                holding,
                plant.optionalText("toleranceClass"),
                held,
                requireNonNullElse(total, held),
                nomination,
                plant.megawatts("firmAccessMw"),
                plant.optionalNumber("co2GramsPerKwh"));
    }
}
