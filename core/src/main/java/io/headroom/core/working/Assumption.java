package io.headroom.core.working;

/** A rule that Headroom assumes, and that is not the Code's own words. See docs/interpretations.md. */
public enum Assumption {
    A1("MW are rounded half up to a whole kW, once, at each named result. Factors are never rounded."),
    A2("Before CMC_08_19, a variable generator in an aggregated unit was bounded by its existing size."),
    A4(
            "Curves and run-hour bands are read as the published packs lay them out: straight lines between Maximum On Time columns, the storage curve for short-duration demand, and limits counted from the first Capacity Year."),
    A5("Gross De-Rated Capacity (Existing) follows the same pattern as the Code's formula for New Capacity."),
    A6(
            "The Alternative Qualification Process takes the de-rated existing size as the existing nomination. For demand side units and all variable plant, the System Operators enter the substitutes."),
    A7(
            "Awarded Capacity is netted off Existing Capacity first, and the Firm Offer Requirement is the net existing capacity that has firm access. Combined units are summed before netting."),
    A8("Areas nest at most two deep, and areas of one level share no node."),
    A9(
            "A notice may set a Required or a Maximum Quantity to any value. One that sets a maximum is checked across that Level 1 area and its Level 2 areas.");

    private final String text;

    Assumption(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
