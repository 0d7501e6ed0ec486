package io.headroom.web.qualification.application;

import io.headroom.core.derating.Size;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.qualification.UnitCheck;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Holding;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Measure;

/**
 * Reads and writes the application form's fields for one unit, generator or Demand Site. Fields that do not apply are
 * not read.
 */
final class AnswerForm {
    private AnswerForm() {}

    static Answer read(Form whole, Questions questions, int durationYears) {
        Subject subject = questions.subject();
        Form form = whole.at(subject.key());
        Holding holding = form.entry("holding", "which capacity " + subject.name() + " has")
                .constant(questions.holdings());
        if (!form.errors("holding").isEmpty()) {
            return new Answer(subject, holding, null, Size.NONE, Size.NONE, Nomination.IN_FULL, Megawatts.ZERO);
        }
        Size existing =
                holding.statesExisting() ? size(form.at("existing"), questions, "Existing", durationYears) : Size.NONE;
        Size total = holding.statesTotal() ? size(form.at("total"), questions, "Total", durationYears) : existing;
        Answer answer = subject.isSite()
                ? new Answer(subject, holding, null, existing, total, Nomination.IN_FULL, Megawatts.ZERO)
                : plant(form, questions, holding, existing, total);
        UnitCheck check = new UnitCheck(questions.version(), questions.pack());
        for (Fault fault : subject.isSite() ? check.faults(answer.site()) : check.faults(answer.plant())) {
            form.reject(field(form, fault.path()), fault.message());
        }
        return answer;
    }

    static void write(Form whole, Answer answer, int durationYears) {
        Form form = whole.at(answer.subject().key()).set("holding", answer.holding());
        if (answer.holding().statesExisting()) {
            SizeForm.write(form.at("existing"), answer.existing(), durationYears)
                    .set("nominated", answer.nomination().existing());
        }
        if (answer.holding().statesTotal()) {
            SizeForm.write(form.at("total"), answer.total(), durationYears)
                    .set("nominated", answer.nomination().newCapacity());
        }
        if (!answer.subject().isSite()) {
            form.set("toleranceClass", answer.toleranceClass())
                    .set("firmAccessMw", answer.firmAccess())
                    .set("co2GramsPerKwh", answer.co2GramsPerKwh());
        }
    }

    private static Size size(Form form, Questions questions, String basis, int durationYears) {
        Entry capacity = form.entry("mw", "the Initial Capacity (" + basis + ")");
        Megawatts mw = capacity.megawatts();
        if (mw.isZero()) {
            capacity.reject("must be more than zero");
        }
        return SizeForm.with(mw, form, questions, basis, durationYears);
    }

    private static Answer plant(Form form, Questions questions, Holding holding, Size existing, Size total) {
        Nomination nomination = new Nomination(
                holding.statesExisting()
                        ? form.entry("existing.nominated", "the nomination for Existing Capacity")
                                .optionalMegawatts()
                        : Megawatts.ZERO,
                holding.statesTotal()
                        ? form.entry("total.nominated", "the nomination for New Capacity")
                                .optionalMegawatts()
                        : Megawatts.ZERO);
        Entry tolerance = form.entry("toleranceClass", "the Tolerance Class");
        String toleranceClass =
                tolerance.isEmpty() || questions.toleranceClasses().isEmpty()
                        ? null
                        : tolerance.choice(questions.toleranceClasses());
        return new Answer(
                questions.subject(),
                holding,
                toleranceClass,
                existing,
                total,
                nomination,
                form.entry("firmAccessMw", "the Firm Network Access Capacity").megawatts(),
                questions.asksEmissions()
                        ? form.entry("co2GramsPerKwh", "the figure for CO2 emissions")
                                .optionalNumber(Measure.EMISSIONS)
                        : null);
    }

    private static String field(Form form, String path) {
        String[] parts = path.split("\\.", 2);
        return switch (parts[0]) {
            case "existing", "total" -> parts[0] + "." + LimitForm.field(form.at(parts[0]), parts[1]);
            case "nominatedExistingMw" -> "existing.nominated";
            case "nominatedNewMw" -> "total.nominated";
            case "technologyClass" -> "holding";
            default -> path;
        };
    }
}
