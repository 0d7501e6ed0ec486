package io.headroom.web.clearing.whatif;

import io.headroom.core.auction.NetConstraint;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.clearing.run.RunUnit;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.setup.parameters.DemandForm;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fills in and reads the what-if form, whose starting values are those of the real run. */
public record ScenarioForm(RunRecord real) {
    public List<Option> units() {
        return options(line -> true);
    }

    /** An exemption matters only to a unit with a multi-year pair [A12]. */
    public List<Option> multiYearUnits() {
        return options(line -> line.result().pair().years() > 1);
    }

    Form write() {
        Scenario scenario = Scenario.of(real.auction());
        Form form = Form.empty()
                .set("offerPriceClearanceRatio", scenario.ratio())
                .set("exempt", String.join("\n", scenario.exempt()));
        form.setRows(
                "constraints",
                scenario.constraints(),
                (row, area) -> row.set("netRequiredMw", area.netRequired()).set("netMaximumMw", area.netMaximum()));
        DemandForm.write(form, scenario.demandCurve());
        return form;
    }

    Scenario read(Form form) {
        List<NetConstraint> areas = real.auction().constraints();
        return new Scenario(
                IntStream.range(0, areas.size())
                        .mapToObj(i -> area(form.row("constraints", i), areas.get(i)))
                        .toList(),
                DemandForm.read(form),
                form.entry("offerPriceClearanceRatio", "the Offer Price Clearance Ratio")
                        .number(Measure.FACTOR),
                ticked(form, "exempt"),
                ticked(form, "leftOut"));
    }

    private NetConstraint area(Form row, NetConstraint area) {
        return new NetConstraint(
                area.name(),
                area.within(),
                row.entry("netRequiredMw", "the Net Required Quantity of " + area.name())
                        .megawatts(),
                real.auction().version().hasMaximumQuantities()
                        ? row.entry("netMaximumMw", "the Net Maximum Quantity of " + area.name())
                                .optionalMegawatts()
                        : null);
    }

    private Set<String> ticked(Form form, String field) {
        return units().stream()
                .map(Option::value)
                .filter(unit -> form.includes(field, unit))
                .collect(Collectors.toSet());
    }

    private List<Option> options(Predicate<RunRecord.Line> which) {
        return Option.of(
                real.lines().stream()
                        .filter(which)
                        .map(RunRecord.Line::unit)
                        .distinct()
                        .sorted(Comparator.comparing(RunUnit::name))
                        .toList(),
                RunUnit::code,
                unit -> unit.name() + " (" + unit.code() + ")");
    }
}
