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

/** All the questions of one application. A draft, and an operator's substitutes, are both answers to it. */
public record Questionnaire(List<Questions> all) {
    /** The key of the one task that is not about a subject. */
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

    /** The fields for another auction. Periods count from an auction's own Capacity Year, so in another year they must be confirmed. */
    public static Map<String, String> carriedOver(Answers answers, Auction from, Auction to) {
        Map<String, String> fields = write(answers).values();
        if (!from.capacityYear().equals(to.capacityYear())) {
            fields.entrySet()
                    .removeIf(field -> field.getKey().endsWith(".limit")
                            && field.getValue().equals(LimitForm.Kind.PERIODS.name()));
        }
        return fields;
    }

    /** Rejects on the form whatever is missing or wrong. */
    public Answers read(Form form) {
        int years = asksDuration(form) ? duration(form) : 1;
        return new Answers(
                years,
                all.stream()
                        .map(questions -> AnswerForm.read(form, questions, years))
                        .toList());
    }

    /** The answers, if they are complete and right. The form is left as it was. */
    public Optional<Answers> tryRead(Form form) {
        Form copy = Form.of(form.values());
        Answers answers = read(copy);
        return copy.hasErrors() ? Optional.empty() : Optional.of(answers);
    }

    /** Only New Capacity can be awarded for more than a year. */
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
