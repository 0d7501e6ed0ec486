package io.headroom.web.application;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.application.Answer;
import io.headroom.persistence.application.Answers;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.application.Figures;
import io.headroom.persistence.application.Subject;
import io.headroom.persistence.concern.Topic;
import io.headroom.persistence.unit.Technology;
import io.headroom.web.page.Formats;
import io.headroom.web.page.Listing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers as a person reads them. */
public final class AnswerListing {
    /** By the start of a row's label. A row that is not here is within no concern. */
    private static final Map<String, Topic> TOPICS = Map.of(
            "Capacity",
            Topic.SIZE,
            "Initial Capacity",
            Topic.SIZE,
            "Maximum On Time",
            Topic.ON_TIME,
            "Annual Run Hours Limit",
            Topic.RUN_HOURS,
            "ARHL",
            Topic.RUN_HOURS,
            "Nominated",
            Topic.NOMINATION,
            "Tolerance Class",
            Topic.NOMINATION,
            "Firm Network Access",
            Topic.FIRM_ACCESS,
            "Maximum Capacity Duration",
            Topic.DURATION);

    private AnswerListing() {}

    public static Optional<Topic> topicOf(String label) {
        return TOPICS.entrySet().stream()
                .filter(entry -> label.startsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    public static String limitOf(Size size, int durationYears) {
        return LimitForm.describe(size.runHourLimits(), durationYears);
    }

    public static Listing of(Answers answers, CodeVersion version) {
        List<Listing.Group> groups = new ArrayList<>();
        answers.all()
                .forEach(answer -> groups.add(new Listing.Group(
                        answer.subject().key(),
                        answer.subject().name(),
                        rows(answer, version, answers.durationYears()))));
        groups.add(new Listing.Group(
                Questionnaire.DURATION,
                "Duration",
                Map.of("Maximum Capacity Duration", Formats.of(answers.durationYears(), "year"))));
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

    /** For a record that has only each plant's size, which goes under the given name. */
    public static Listing ofSizes(Answers answers, String capacity) {
        return new Listing(answers.plants().stream()
                .map(answer -> {
                    Technology technology = answer.subject().technology();
                    Map<String, String> rows = new LinkedHashMap<>(Map.of("Technology", technology.describe()));
                    rows.put(capacity, answer.total().mw() + " MW");
                    limits(rows, "", answer.total(), technology.combustion(), answers.durationYears());
                    return new Listing.Group(
                            answer.subject().key(), answer.subject().name(), rows);
                })
                .toList());
    }

    /** The answers, and what they came to. */
    public static Listing withFigures(Assessment assessment) {
        return Listing.joining(Stream.of(of(assessment), of(assessment.figures())));
    }

    private static Map<String, String> rows(Answer answer, CodeVersion version, int durationYears) {
        Subject subject = answer.subject();
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Registered as", subject.name() + ", " + subject.role());
        if (!subject.technology().describe().isEmpty()) {
            rows.put("Technology", subject.technology().describe());
        }
        if (!subject.isSite()) {
            rows.put(
                    "Node and currency",
                    subject.nodeName() + "; " + Formats.label(subject.currency())
                            + (subject.clean() ? "; a clean unit" : ""));
        }
        rows.put("Capacity", answer.holding().label());
        boolean limited = version.deRatesRunHours() && subject.technology().combustion();
        if (answer.holding().statesExisting()) {
            size(rows, "Existing", answer.existing(), limited, durationYears);
            if (!subject.isSite()) {
                rows.put(
                        "Nominated for Existing Capacity",
                        nominated(answer.nomination().existing()));
            }
        }
        if (answer.holding().statesTotal()) {
            size(rows, "Total", answer.total(), limited, durationYears);
            if (!subject.isSite()) {
                rows.put(
                        "Nominated for New Capacity",
                        nominated(answer.nomination().newCapacity()));
            }
        }
        if (answer.toleranceClass() != null) {
            rows.put("Tolerance Class", answer.toleranceClass());
        }
        if (!subject.isSite()) {
            rows.put("Firm Network Access Capacity", answer.firmAccess() + " MW");
        }
        return rows;
    }

    private static void size(Map<String, String> rows, String basis, Size size, boolean limited, int durationYears) {
        rows.put("Initial Capacity (" + basis + ")", size.mw() + " MW");
        limits(rows, " (" + basis + ")", size, limited, durationYears);
    }

    private static void limits(Map<String, String> rows, String suffix, Size size, boolean limited, int durationYears) {
        if (size.maxOnTimeHours() != null) {
            rows.put("Maximum On Time" + suffix, Decimals.show(size.maxOnTimeHours()) + " hours");
        }
        if (limited) {
            rows.put("Annual Run Hours Limit" + suffix, LimitForm.describe(size.runHourLimits(), durationYears));
        }
        if (size.arhlFactor() != null) {
            rows.put("ARHL De-Rating Factor" + suffix, Decimals.show(size.arhlFactor()));
        }
    }

    private static String nominated(@Nullable Megawatts mw) {
        return mw == null ? "The full de-rated size" : mw + " MW";
    }
}
