package io.headroom.web.setup.parameters;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Fault;
import io.headroom.persistence.setup.parameters.Parameters;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A section of an auction's parameters, such as the tolerances. Each section is edited, checked and compared
 * separately.
 */
public enum Section {
    CURVES("Marginal De-Rating Curves"),
    ARHL_BANDS("Annual Run Hours Limit (ARHL) bands"),
    TOLERANCES("Tolerances"),
    TERMS("Capacity Requirement, price caps and rates of exchange and clearance"),
    DEMAND_CURVE("Demand Curve"),
    RATES("Performance security and termination rates"),
    PLANT_RULES("Fuel, variable output and the longest durations");

    private final String title;

    Section(String title) {
        this.title = title;
    }

    public static Section fromString(String slug) {
        return Stream.of(values())
                .filter(section -> section.slug().equals(slug))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    public static List<Section> under(CodeVersion version) {
        return Stream.of(values())
                .filter(section -> section != ARHL_BANDS || version.deRatesRunHours())
                .toList();
    }

    public String title() {
        return title;
    }

    public String slug() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns a token for the section's contents, which shows whether someone else has changed them. */
    public String revision(Parameters values) {
        return ParameterListing.of(this, values).revision();
    }

    boolean isEmpty(Parameters values) {
        return ParameterListing.of(this, values).groups().stream()
                .allMatch(group -> group.rows().isEmpty());
    }

    /** Returns the faults that prevent the section from being published. */
    List<Fault> faults(CodeVersion version, Parameters values) {
        return switch (this) {
            case CURVES -> within("curves", version, values);
            case ARHL_BANDS ->
                values.pack().arhlBands().isEmpty()
                        ? List.of(new Fault("D.3.1.2(aA)", "arhlBands", "There must be at least one ARHL band"))
                        : within("arhlBands", CodeVersion.latest(), values);
            case TOLERANCES -> within("tolerances", version, values);
            case TERMS ->
                values.terms() == null
                        ? List.of(new Fault("", "The Capacity Requirement and price caps are not set"))
                        : values.terms().faults();
            case DEMAND_CURVE -> values.demandCurve().faults();
            case RATES -> values.rates().faults();
            case PLANT_RULES -> List.of();
        };
    }

    private static List<Fault> within(String field, CodeVersion version, Parameters values) {
        return values.pack().faults(version).stream()
                .filter(fault -> fault.isWithin(field))
                .toList();
    }
}
