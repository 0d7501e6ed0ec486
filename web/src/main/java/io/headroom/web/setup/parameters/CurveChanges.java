package io.headroom.web.setup.parameters;

import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.setup.parameters.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The ways in which a draft's list of curves can change. Classes that differ only in letter case are one class. */
final class CurveChanges {
    private CurveChanges() {}

    /** Puts the curve in the place of the one named {@code was}, or at the end. */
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

    /** A file has no short-duration rules, so a curve that it replaces keeps its own, and its spelling. */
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
