package io.headroom.web.qualification.application;

import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Measure;
import java.util.List;

/**
 * Reads and writes the form fields of a plant's size: its MW and, where they apply, its Maximum On Time and run-hour
 * limits.
 */
public final class SizeForm {
    private SizeForm() {}

    public static Form write(Form form, Size size, int durationYears) {
        LimitForm.write(form, size.runHourLimits(), durationYears);
        return form.set("mw", size.mw())
                .set("maxOnTimeHours", size.maxOnTimeHours())
                .set("arhlFactor", size.arhlFactor());
    }

    /**
     * Reads the fields of the template tag {@code plainSize}. A size of zero is allowed, and each value that is out of
     * range is rejected at its field.
     */
    public static Size read(Form form, Questions questions, String basis, int durationYears) {
        Size size = with(
                form.entry("mw", "the capacity of " + questions.subject().name())
                        .megawatts(),
                form,
                questions,
                basis,
                durationYears);
        size.faults(questions.version(), basis)
                .forEach(fault -> form.reject(
                        LimitForm.field(form, fault.path()),
                        fault.message().replace("Initial Capacity (" + basis + ")", "The capacity")));
        return size;
    }

    static Size with(Megawatts mw, Form form, Questions questions, String basis, int durationYears) {
        Entry onTime = form.entry("maxOnTimeHours", "the Maximum On Time (" + basis + ")");
        return new Size(
                mw,
                questions.needsOnTime() ? onTime.number(Measure.HOURS) : onTime.optionalNumber(Measure.HOURS),
                questions.asksLimits() ? LimitForm.read(form, basis, durationYears) : List.of(),
                questions.asksFactor()
                        ? form.entry("arhlFactor", "the ARHL De-Rating Factor (" + basis + ")")
                                .number(Measure.FACTOR)
                        : null);
    }
}
