package io.headroom.web.qualification.application;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Tolerance;
import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.qualification.application.Holding;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.web.platform.form.Option;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decides which questions an application asks about one unit, generator or Demand Site, under an auction's Code version
 * and pack.
 */
public record Questions(Subject subject, CodeVersion version, DeRatingPack pack) {
    /**
     * Whether a Maximum On Time is required. A Demand Side Unit always gives one (its Maximum Down Time), and other
     * plant must give one if its de-rating curve uses it.
     */
    public boolean needsOnTime() {
        return isDemandSideUnit() || curve().map(DeRatingCurve::needsOnTime).orElse(false);
    }

    /** Whether to ask for Annual Run Hours Limits, which apply to combustion plant (Appendix D 4(m)). */
    public boolean asksLimits() {
        return version.deRatesRunHours() && subject.technology().combustion() && !isDemandSideUnit();
    }

    /** Whether to ask, optionally, for CO2 emissions [A21]. */
    public boolean asksEmissions() {
        return subject.technology().combustion() && !subject.isSite();
    }

    public boolean asksFactor() {
        return version.deRatesRunHours() && isDemandSideUnit();
    }

    public boolean isDemandSideUnit() {
        return subject.kind() == UnitKind.DEMAND_SIDE && !subject.isSite();
    }

    public boolean lacksCurve() {
        return !subject.isSite() && curve().isEmpty();
    }

    public List<Option> holdingOptions() {
        return Option.of(holdings(), Holding::label);
    }

    public List<Option> limitOptions() {
        return Option.of(List.of(LimitForm.Kind.values()), LimitForm.Kind::label);
    }

    /**
     * Returns the Tolerance Classes that are not also Technology Classes. A plant is in such a class only if the
     * applicant chooses it.
     */
    public List<Option> toleranceClasses() {
        return Option.of(pack.tolerances().stream()
                .map(Tolerance::toleranceClass)
                .filter(name -> pack.curve(name).isEmpty())
                .toList());
    }

    public String onTimeHint() {
        return isDemandSideUnit()
                ? "For a Demand Side Unit, its Maximum Down Time under the Grid Code (Glossary)"
                : "How long it can run at a time, under the Grid Code (Glossary)";
    }

    /**
     * Returns the hint for a run-hour limit, with its clause. For a unit, a site and a generator respectively, the
     * clauses are C.3.8.1, C.3.8.2 and C.3.8.3 for the Existing limit, and C.3.8.4, C.3.8.5 and C.3.8.6 for the Total.
     */
    public String limitHint(boolean total) {
        int paragraph = limitParagraph(subject);
        return total
                ? "What you expect under emissions legislation (C.3.8." + (paragraph + 3) + ")"
                : "As set in its environmental licence or permit (C.3.8." + paragraph + ")";
    }

    static int limitParagraph(Subject subject) {
        return subject.componentId() == null ? 1 : subject.isSite() ? 2 : 3;
    }

    List<Holding> holdings() {
        return Stream.of(Holding.values())
                .filter(holding -> holding != Holding.MOVED || subject.isSite())
                .toList();
    }

    private Optional<DeRatingCurve> curve() {
        return Optional.ofNullable(subject.technology().technologyClass()).flatMap(pack::curve);
    }
}
