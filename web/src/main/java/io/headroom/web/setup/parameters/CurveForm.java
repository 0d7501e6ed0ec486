package io.headroom.web.setup.parameters;

import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads and writes the form for one de-rating curve. The bands are lines of text, so that they can be pasted from a
 * spreadsheet.
 */
final class CurveForm {
    private static final String OPEN_BAND = "above";
    private static final Pattern BAND_PATH = Pattern.compile("bands\\[(\\d+)].*");

    private CurveForm() {}

    static Form write(DeRatingCurve curve) {
        DeRatingCurve.ShortDuration rule = curve.shortDuration();
        return Form.empty()
                .set("technologyClass", curve.technologyClass())
                .set("hours", plain(curve.hours(), " "))
                .set("shortDuration.upToHours", rule == null ? null : rule.upToHours())
                .set("shortDuration.useClass", rule == null ? null : rule.useClass())
                .set(
                        "bands",
                        curve.bands().stream()
                                .map(band -> (band.upTo() == null
                                                ? OPEN_BAND
                                                : plain(List.of(band.upTo().decimal()), ""))
                                        + "\t" + plain(band.factors(), "\t"))
                                .collect(Collectors.joining("\n")));
    }

    /** Throws a {@link Refusal} that names each faulty line. */
    static DeRatingCurve read(Form form) {
        String technologyClass =
                form.entry("technologyClass", "the Technology Class").line();
        Faults faults = new Faults();
        List<BigDecimal> hours = cells(form.value("hours")).stream()
                .map(cell -> number(faults, "hours", "A Maximum On Time", cell, Measure.HOURS))
                .toList();
        Entry upToHours = form.entry("shortDuration.upToHours", "the longest time that counts as short");
        Entry useClass = form.entry("shortDuration.useClass", "the class whose curve short-duration units take");
        DeRatingCurve.ShortDuration rule = upToHours.isEmpty() && useClass.isEmpty()
                ? null
                : new DeRatingCurve.ShortDuration(upToHours.number(Measure.HOURS), useClass.line());
        List<String> lines = form.value("bands").lines().toList();
        List<Integer> lineNumbers = IntStream.rangeClosed(1, lines.size())
                .filter(line -> !cells(lines.get(line - 1)).isEmpty())
                .boxed()
                .toList();
        List<DeRatingCurve.Band> bands = lineNumbers.stream()
                .map(line -> band(faults, "Line " + line + ": ", cells(lines.get(line - 1))))
                .toList();
        faults.refuseIfAny();

        DeRatingCurve curve = new DeRatingCurve(technologyClass, hours, rule, bands);
        if (form.hasErrors()) {
            // A rejected field is read as a placeholder value, so checking the curve could report false faults.
            return curve;
        }
        Refusal.ifAny(curve.faults().stream()
                .map(fault -> {
                    Matcher band = BAND_PATH.matcher(fault.path());
                    return band.matches()
                            ? new Fault(
                                    "bands",
                                    "Line " + lineNumbers.get(Integer.parseInt(band.group(1))) + ": " + fault.message())
                            : new Fault(fault.path().replaceFirst("\\[.*", ""), fault.message());
                })
                .toList());
        return curve;
    }

    private static DeRatingCurve.Band band(Faults faults, String line, List<String> cells) {
        return new DeRatingCurve.Band(
                cells.get(0).equalsIgnoreCase(OPEN_BAND)
                        ? null
                        : Megawatts.of(
                                number(faults, "bands", line + "the upper size", cells.get(0), Measure.MEGAWATTS)),
                cells.stream()
                        .skip(1)
                        .map(cell -> number(faults, "bands", line + "a factor", cell, Measure.FACTOR))
                        .toList());
    }

    private static BigDecimal number(Faults faults, String field, String what, String cell, Measure measure) {
        try {
            return Numbers.UNMARKED.read(cell, measure);
        } catch (Numbers.Unreadable unreadable) {
            faults.add(field, what + " " + unreadable.getMessage());
            return BigDecimal.ZERO;
        }
    }

    private static List<String> cells(String line) {
        return Pattern.compile(",?[\\h;]+")
                .splitAsStream(line)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static String plain(List<BigDecimal> numbers, String separator) {
        return numbers.stream()
                .map(number -> number.stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(separator));
    }
}
