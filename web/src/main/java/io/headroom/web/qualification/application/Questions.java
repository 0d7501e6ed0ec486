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

/** Which questions apply to a subject, under an auction's Code version and pack. */
public record Questions(Subject subject, CodeVersion version, DeRatingPack pack) {
    /** A Demand Side Unit always has a Maximum Down Time. Other plant must give a time where its curve uses one. */
    public boolean needsOnTime() {
        return isDemandSideUnit() || curve().map(DeRatingCurve::needsOnTime).orElse(false);
    }

    /** Appendix D 4(m) */
    public boolean asksLimits() {
        return version.deRatesRunHours() && subject.technology().combustion() && !isDemandSideUnit();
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

    /** Tolerance Classes that are not Technology Classes. Plant is in one only by saying so. */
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

    /** For a unit, a site and a generator: C.3.8.1, C.3.8.2 and C.3.8.3 give (Existing), and C.3.8.4, C.3.8.5 and C.3.8.6 (Total). */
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
