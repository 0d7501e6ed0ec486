package io.headroom.web.qualification.application;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Holding;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.form.Form;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All the questions of one application. The same questions are used for the applicant's draft and for the values that
 * an operator substitutes.
 */
public record Questionnaire(List<Questions> all) {
    /** The key of the duration task, which is the only task that is not about a unit, generator or site. */
    public static final String DURATION = "duration";

    public static Questionnaire of(List<Subject> subjects, CodeVersion version, DeRatingPack pack) {
        return new Questionnaire(subjects.stream()
                .map(subject -> new Questions(subject, version, pack))
                .toList());
    }

    public static Form write(Answers answers) {
        Form form = Form.empty();
        if (answers.all().stream().anyMatch(answer -> answer.holding().statesTotal())) {
            form.at(DURATION).set("years", answers.durationYears());
        }
        answers.all().forEach(answer -> AnswerForm.write(form, answer, answers.durationYears()));
        return form;
    }

    /**
     * Returns the form fields for copying answers into another auction. The periods of a run-hour limit count from an
     * auction's own Capacity Year, so if the year differs the applicant must confirm them.
     */
    public static Map<String, String> carriedOver(Answers answers, Auction from, Auction to) {
        Map<String, String> fields = write(answers).values();
        if (!from.capacityYear().equals(to.capacityYear())) {
            fields.entrySet()
                    .removeIf(field -> field.getKey().endsWith(".limit")
                            && field.getValue().equals(LimitForm.Kind.PERIODS.name()));
        }
        return fields;
    }

    /** Reads the answers, and adds an error to the form for each field that is missing or invalid. */
    public Answers read(Form form) {
        int years = asksDuration(form) ? duration(form) : 1;
        return new Answers(
                years,
                all.stream()
                        .map(questions -> AnswerForm.read(form, questions, years))
                        .toList());
    }

    /** Returns the answers if they are complete and valid. No errors are added to the form. */
    public Optional<Answers> tryRead(Form form) {
        Form copy = Form.of(form.values());
        Answers answers = read(copy);
        return copy.hasErrors() ? Optional.empty() : Optional.of(answers);
    }

    /** Whether to ask for the duration. Only New Capacity can be awarded for more than a year. */
    boolean asksDuration(Form form) {
        return all.stream()
                .map(Questions::subject)
                .filter(subject -> !subject.isSite())
                .anyMatch(subject -> Stream.of(Holding.values())
                        .anyMatch(holding ->
                                holding.statesTotal() && form.at(subject.key()).is("holding", holding.name())));
    }

    public Questions about(String key) {
        return all.stream()
                .filter(questions -> questions.subject().key().equals(key))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    static int duration(Form form) {
        return form.at(DURATION).entry("years", "the Maximum Capacity Duration").years();
    }
}
