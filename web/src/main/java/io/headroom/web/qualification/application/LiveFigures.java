package io.headroom.web.qualification.application;

import io.headroom.core.working.Warning;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Holding;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.web.platform.form.Form;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;

/**
 * Calculates one plant's qualified capacity from a form that may be only partly filled in, so that the applicant sees
 * the figures while typing.
 */
@ApplicationScoped
public class LiveFigures {
    private final Assessor assessor;

    LiveFigures(Assessor assessor) {
        this.assessor = assessor;
    }

    /**
     * Calculates the figures. An unanswered question is taken to mean no run-hour limit, an ARHL De-Rating Factor of 1
     * or no firm access, and a warning says what was assumed.
     */
    QualificationFigures of(Application application, Questions questions, Form typed) {
        Subject subject = questions.subject();
        Form form = Form.of(typed.values());
        Form plant = form.at(subject.key());
        boolean isNew = plant.is("holding", Holding.NEW.name()) || plant.is("holding", Holding.BOTH.name());
        List<String> assumed = new ArrayList<>();
        fill(plant, "existing.limit", LimitForm.Kind.NONE);
        fill(plant, "existing.arhlFactor", 1);
        if (fill(plant, "total.limit", LimitForm.Kind.NONE) && isNew && questions.asksLimits()) {
            assumed.add("no run-hour limit");
        }
        if (fill(plant, "total.arhlFactor", 1) && isNew && questions.asksFactor()) {
            assumed.add("an ARHL De-Rating Factor of 1");
        }
        if (fill(plant, "firmAccessMw", 0)) {
            assumed.add("no firm access");
        }
        Form saved = Form.of(application.draft());
        int years = Questionnaire.duration(saved);
        if (saved.hasErrors() && isNew && plant.is("total.limit", LimitForm.Kind.PERIODS.name())) {
            assumed.add("a Maximum Capacity Duration of one year");
        }
        Answer answer = AnswerForm.read(form, questions, years);
        if (form.hasErrors()) {
            return QualificationFigures.lacking(form);
        }
        Answers answers = new Answers(years, List.of(answer));
        QualificationFigures figures = assessor.inWords(
                application.auction(),
                answers,
                application.marketUnit().units().size() == 1 && subject.componentId() == null
                        ? QualificationFigures.of(assessor.qualify(application, answers, false))
                        : QualificationFigures.ofOnePlant(assessor.qualifyAlone(application.auction(), answers)));
        return assumed.isEmpty()
                ? figures
                : figures.withWarning(new Warning(
                        subject.name(), "Until you answer, these figures take " + String.join(" and ", assumed) + "."));
    }

    private static boolean fill(Form form, String field, Object value) {
        boolean empty = form.value(field).isBlank();
        if (empty) {
            form.set(field, value);
        }
        return empty;
    }
}
