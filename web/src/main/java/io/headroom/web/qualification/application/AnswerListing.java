package io.headroom.web.qualification.application;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists an application's answers and figures as labelled text, so that they can be shown and two versions compared. */
public final class AnswerListing {
    /**
     * The label of one row, and the topic that a concern must cover for the row's answer to be changed.
     *
     * @param topic null for a detail of the unit's registration, which an applicant cannot correct through a concern
     */
    public record Question(String label, @Nullable Topic topic) {}

    public static final Question DURATION = new Question("Maximum Capacity Duration", Topic.DURATION);

    private AnswerListing() {}

    public static String limitOf(Size size, int durationYears) {
        return LimitForm.describe(size.runHourLimits(), durationYears);
    }

    public static Listing of(Answers answers, CodeVersion version) {
        List<Listing.Group> groups = new ArrayList<>();
        answers.all()
                .forEach(answer -> groups.add(new Listing.Group(
                        answer.subject().key(),
                        answer.subject().name(),
                        byLabel(rows(answer, version, answers.durationYears())))));
        groups.add(new Listing.Group(
                Questionnaire.DURATION,
                "Duration",
                Map.of(DURATION.label(), Formats.of(answers.durationYears(), "year"))));
        return new Listing(groups);
    }

    public static Listing of(Assessment assessment) {
        return of(assessment.answers(), assessment.codeVersion());
    }

    public static Listing of(Figures figures) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Gross De-Rated Capacity (Existing)", figures.grossExisting() + " MW");
        rows.put("Gross De-Rated Capacity (New)", figures.grossNew() + " MW");
        rows.put("Gross De-Rated Capacity (Total)", figures.grossTotal() + " MW");
        rows.put("De-Rated Firm Network Access Capacity", figures.firmAccess() + " MW");
        rows.put("Net De-Rated Capacity (Existing)", figures.netExisting() + " MW");
        rows.put("Net De-Rated Capacity (New)", figures.netNew() + " MW");
        rows.put("Firm Offer Requirement", figures.firmOfferRequirement() + " MW");
        return Listing.of("Figures", rows);
    }

    /**
     * Lists only each plant's technology, size and limits, for a record that holds no other answers. {@code capacity}
     * is the label for the size.
     */
    public static Listing ofSizes(Answers answers, String capacity) {
        return new Listing(answers.plants().stream()
                .map(answer -> {
                    Technology technology = answer.subject().technology();
                    Map<Question, String> rows = new LinkedHashMap<>();
                    rows.put(new Question("Technology", null), technology.describe());
                    rows.put(new Question(capacity, Topic.SIZE), answer.total().mw() + " MW");
                    limits(rows, "", answer.total(), technology.combustion(), answers.durationYears());
                    return new Listing.Group(
                            answer.subject().key(), answer.subject().name(), byLabel(rows));
                })
                .toList());
    }

    /** Lists the answers, followed by the figures calculated from them. */
    public static Listing withFigures(Assessment assessment) {
        return Listing.joining(Stream.of(of(assessment), of(assessment.figures())));
    }

    /** The rows of one answer, in the order in which they are shown. */
    public static Map<Question, String> rows(Answer answer, CodeVersion version, int durationYears) {
        Subject subject = answer.subject();
        Map<Question, String> rows = new LinkedHashMap<>();
        rows.put(new Question("Registered as", null), subject.name() + ", " + subject.role());
        if (!subject.technology().describe().isEmpty()) {
            rows.put(new Question("Technology", null), subject.technology().describe());
        }
        if (!subject.isSite()) {
            rows.put(
                    new Question("Node and currency", null),
                    subject.nodeName() + "; " + Formats.label(subject.currency())
                            + (subject.clean() ? "; a clean unit" : ""));
        }
        if (subject.reference() != null) {
            rows.put(new Question("Connection or meter point", null), subject.reference());
        }
        rows.put(new Question("Capacity", Topic.SIZE), answer.holding().label());
        boolean limited = version.deRatesRunHours() && subject.technology().combustion();
        if (answer.holding().statesExisting()) {
            size(rows, "Existing", answer.existing(), limited, durationYears);
            if (!subject.isSite()) {
                rows.put(
                        new Question("Nominated for Existing Capacity", Topic.NOMINATION),
                        nominated(answer.nomination().existing()));
            }
        }
        if (answer.holding().statesTotal()) {
            size(rows, "Total", answer.total(), limited, durationYears);
            if (!subject.isSite()) {
                rows.put(
                        new Question("Nominated for New Capacity", Topic.NOMINATION),
                        nominated(answer.nomination().newCapacity()));
            }
        }
        if (answer.co2GramsPerKwh() != null) {
            rows.put(new Question("CO2 emissions", Topic.RUN_HOURS), Decimals.show(answer.co2GramsPerKwh()) + " g/kWh");
        }
        if (answer.toleranceClass() != null) {
            rows.put(new Question("Tolerance Class", Topic.NOMINATION), answer.toleranceClass());
        }
        if (!subject.isSite()) {
            rows.put(new Question("Firm Network Access Capacity", Topic.FIRM_ACCESS), answer.firmAccess() + " MW");
        }
        return rows;
    }

    private static void size(Map<Question, String> rows, String basis, Size size, boolean limited, int durationYears) {
        rows.put(new Question("Initial Capacity (" + basis + ")", Topic.SIZE), size.mw() + " MW");
        limits(rows, " (" + basis + ")", size, limited, durationYears);
    }

    private static void limits(
            Map<Question, String> rows, String suffix, Size size, boolean limited, int durationYears) {
        if (size.maxOnTimeHours() != null) {
            rows.put(
                    new Question("Maximum On Time" + suffix, Topic.ON_TIME),
                    Decimals.show(size.maxOnTimeHours()) + " hours");
        }
        if (limited) {
            rows.put(
                    new Question("Annual Run Hours Limit" + suffix, Topic.RUN_HOURS),
                    LimitForm.describe(size.runHourLimits(), durationYears));
        }
        if (size.arhlFactor() != null) {
            rows.put(new Question("ARHL De-Rating Factor" + suffix, Topic.RUN_HOURS), Decimals.show(size.arhlFactor()));
        }
    }

    private static String nominated(@Nullable Megawatts mw) {
        return mw == null ? "The full de-rated size" : mw + " MW";
    }

    private static Map<String, String> byLabel(Map<Question, String> rows) {
        Map<String, String> labelled = new LinkedHashMap<>();
        rows.forEach((question, value) -> labelled.put(question.label(), value));
        return labelled;
    }
}
