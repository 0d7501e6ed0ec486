package io.headroom.web.qualification.application;

import io.headroom.core.derating.Size;
import io.headroom.core.working.Fault;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.web.platform.form.Form;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * An answer from a file or the API, with the faults found by checking it as the form would. Each fault's path is the
 * name of a form field.
 */
public record GivenAnswer(Answer answer, List<Fault> faults) {
    /**
     * Checks the answer. A value that the form would not have asked for is reported as a fault, not silently dropped.
     */
    public static GivenAnswer check(Questions questions, Answer given, int durationYears) {
        Form form = Form.empty();
        AnswerForm.write(form, given, durationYears);
        Answer read = AnswerForm.read(form, questions, durationYears);
        Subject subject = given.subject();
        Form own = form.at(subject.key());
        if (given.holding().statesExisting()) {
            unasked(own.at("existing"), questions, given.existing());
        }
        if (given.holding().statesTotal()) {
            unasked(own.at("total"), questions, given.total());
        }
        if (given.toleranceClass() != null && read.toleranceClass() == null) {
            own.reject("toleranceClass", "This auction has no Tolerance Class for it to choose");
        }
        if (given.co2GramsPerKwh() != null && !questions.asksEmissions()) {
            own.reject(
                    "co2GramsPerKwh",
                    "Only a unit or a generator that is registered as using combustion states its CO2 emissions");
        }
        if (subject.isSite()
                && !(given.firmAccess().isZero()
                        && Stream.of(
                                        given.nomination().existing(),
                                        given.nomination().newCapacity())
                                .allMatch(mw -> mw == null || mw.isZero()))) {
            own.reject(
                    "firmAccessMw", "Firm access and nominations belong to the Demand Side Unit, and not to its sites");
        }
        return new GivenAnswer(read, own.faults());
    }

    /**
     * Rejects a run-hour limit or an ARHL De-Rating Factor that the form does not ask of this plant. Before CMC_11_22
     * both are ignored, as they are in a calculation.
     */
    public static void unasked(Form form, Questions questions, Size size) {
        if (!questions.version().deRatesRunHours()) {
            return;
        }
        if (!questions.asksLimits() && !size.runHourLimits().isEmpty()) {
            form.reject(
                    "limit",
                    questions.isDemandSideUnit()
                            ? "A Demand Side Unit gives a factor, and its sites give the limits"
                            : "Only plant that is registered as using combustion has a run-hour limit");
        }
        if (!questions.asksFactor()
                && size.arhlFactor() != null
                && size.arhlFactor().compareTo(BigDecimal.ONE) != 0) {
            form.reject("arhlFactor", "Only a Demand Side Unit declares its own ARHL De-Rating Factor");
        }
    }
}
