package io.headroom.web.setup.parameters;

import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.setup.parameters.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds, replaces or removes a de-rating curve in the draft parameters. When a curve is saved, Technology Classes whose
 * names differ only in letter case count as the same class.
 */
final class CurveChanges {
    private CurveChanges() {}

    /** Replaces the curve whose class is {@code was}. If there is no such curve, adds the new curve at the end. */
    static Parameters save(Parameters values, String was, DeRatingCurve curve) {
        List<DeRatingCurve> curves = new ArrayList<>(values.pack().curves());
        if (!curve.technologyClass().equalsIgnoreCase(was) && indexOf(curves, curve.technologyClass()) >= 0) {
            throw new Refusal("technologyClass", "There is already a curve for " + curve.technologyClass());
        }
        int index = indexOf(curves, was);
        if (index < 0) {
            curves.add(curve);
        } else {
            curves.set(index, curve);
        }
        return values.withCurves(curves);
    }

    static Parameters remove(Parameters values, String technologyClass) {
        return values.withCurves(values.pack().curves().stream()
                .filter(curve -> !curve.technologyClass().equals(technologyClass))
                .toList());
    }

    /**
     * Saves a curve that was read from a file. Files have no short-duration rules, so where the draft already has a
     * curve for the class, its rule and its spelling of the class are kept.
     */
    static Parameters upload(Parameters values, DeRatingCurve curve) {
        int index = indexOf(values.pack().curves(), curve.technologyClass());
        DeRatingCurve was = index < 0 ? curve : values.pack().curves().get(index);
        return save(
                values,
                was.technologyClass(),
                new DeRatingCurve(was.technologyClass(), curve.hours(), was.shortDuration(), curve.bands()));
    }

    private static int indexOf(List<DeRatingCurve> curves, String technologyClass) {
        return IntStream.range(0, curves.size())
                .filter(i -> curves.get(i).technologyClass().equalsIgnoreCase(technologyClass))
                .findFirst()
                .orElse(-1);
    }
}
