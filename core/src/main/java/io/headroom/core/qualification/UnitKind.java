package io.headroom.core.qualification;

/**
 * The four kinds of unit that can take part in an auction. An Aggregated Generator Unit is made up of generators, and a
 * Demand Side Unit of Demand Sites.
 */
public enum UnitKind {
    GENERATOR("Generator Unit"),
    INTERCONNECTOR("Interconnector"),
    DEMAND_SIDE("Demand Side Unit"),
    AGGREGATED("Aggregated Generator Unit");

    private final String label;

    UnitKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
