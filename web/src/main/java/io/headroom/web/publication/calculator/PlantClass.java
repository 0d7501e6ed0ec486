package io.headroom.web.publication.calculator;

import io.headroom.web.setup.snapshot.Snapshots;
import java.util.List;

/** A Technology Class of a pack, with the calculator's questions that apply to it. */
public record PlantClass(String name, boolean asksOnTime, boolean asksRunHours, boolean asksFactor) {
    static List<PlantClass> in(Snapshots.Read pack) {
        boolean deRatesRunHours = pack.snapshot().heading().codeVersion().deRatesRunHours();
        return pack.deRating().curves().stream()
                .map(curve -> {
                    String name = curve.technologyClass();
                    boolean demandSide =
                            curve.shortDuration() != null || name.matches("(?i).*(demand.side|\\bdsu\\b).*");
                    boolean mayBurn =
                            pack.parameters().plantRules().of(name).burnsFuel().allows(true);
                    return new PlantClass(
                            name,
                            curve.needsOnTime(),
                            deRatesRunHours && mayBurn && !demandSide,
                            deRatesRunHours && demandSide);
                })
                .toList();
    }

    /** Names the fields that apply, for the style sheet. */
    public String asks() {
        return (asksOnTime ? "onTime " : "") + (asksRunHours ? "runHours " : "") + (asksFactor ? "factor" : "");
    }
}
