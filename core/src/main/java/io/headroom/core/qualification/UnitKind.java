package io.headroom.core.qualification;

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
