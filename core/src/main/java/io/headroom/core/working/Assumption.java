package io.headroom.core.working;

/**
 * The rules that Headroom assumes where the Code's text was unavailable or open to interpretation. They are not the
 * Code's own words. Comments cite them by number in square brackets, and docs/interpretations.md explains each.
 */
public enum Assumption {
    A1("MW are rounded half up to a whole kW, once, at each named result. Factors are never rounded."),
    A2("Before CMC_08_19, a variable generator in an aggregated unit was bounded by its existing size."),
    A3(
            "CMC_12_21 was adopted as its slides proposed, G.3.1.8 included, except that a unit with an Increase Tolerance keeps its Gross De-Rating Factor."),
    A4(
            "Curves and run-hour bands are read as the published packs lay them out: straight lines between Maximum On Time columns, the storage curve for short-duration demand, and limits counted from the first Capacity Year."),
    A5("Gross De-Rated Capacity (Existing) follows the same pattern as the Code's formula for New Capacity."),
    A6(
            "The Alternative Qualification Process takes the de-rated existing size as the existing nomination. For demand side units and all variable plant, the System Operators enter the substitutes."),
    A7(
            "Awards are netted like from like: what is undelivered comes off New Capacity, and the rest off Existing Capacity. The Firm Offer Requirement is the net existing capacity that has firm access. Combined units are summed before netting."),
    A8("Areas nest at most two deep, and areas of one level share no node."),
    A9(
            "A notice may set a Required or a Maximum Quantity to any value. One that sets a maximum is checked across that Level 1 area and its Level 2 areas."),
    A10(
            "An offer has one to five pairs, each with its own MW, at prices that rise, with Existing Capacity first, within the unit's caps and net capacity. An offer whose limits change after gate closure is fitted to them. With no offer, the Firm Offer Requirement is offered at the unit's cap. A sterling price becomes euro at the auction's rate, rounded to the cent."),
    A11(
            "The clearing price is that of the last pair whose first kW the Demand Curve pays for, taking pairs in rising price and ignoring constraints, durations and inflexibility."),
    A12(
            "A multi-year pair above the clearing price is barred, with its unit's dearer pairs, unless the Regulatory Authorities have exempted the unit."),
    A13(
            "The least shortfall, summed over the areas, comes before welfare, and a maximum comes before a minimum. A run is refused if the pairs that must clear exceed a maximum."),
    A14(
            "An exempt pair waits for every one-year pair in the auction, or for those in one of its areas that cannot otherwise reach its Net Required Quantity. It does not wait for a pair that is itself behind an exempt pair."),
    A15(
            "The outcome has the greatest Net Social Welfare. Ties go by price, then clean units, then shorter duration, then a seeded lot. A pair is paid the greater of the clearing price and its own."),
    A16(
            "The Gross De-Rating Factor is the qualified de-rated total over the qualified size. A unit counts only toward entries of auctions that it qualified in. Earlier entries are summed as they stood at the later auction. Before CMC_03_25, entries fill one after another, once Awarded Existing Capacity is deducted. Commissioned Capacity follows the last entry that counts."),
    A17(
            "At its Long Stop Date, an entry below 50% is terminated, and one below 90% keeps the MW that were built and that no earlier entry takes. The charge is the MW terminated at the pack's rate for that date, and performance security the MW awarded at the pack's rate."),
    A18(
            "A rejection or substitution rests on a concern that the applicant had at least two working days to answer. A review can be asked for until the timetable's date, and for at least five working days after the decision is released. Another operator decides it. A working day is a weekday that is not on the list of holidays, which begins with those of both jurisdictions."),
    A19(
            "The duration in a final decision stands unless the Regulatory Authorities rule on it. Their latest ruling on a unit's cap, duration or exemption applies, and a refusal leaves the ordinary cap or one year. A unit that has opted out is not qualified without applying. An exception lapses if the unit's MW rise or its plant changes."),
    A20(
            "A Demand Side Unit's ARHL De-Rating Factor should be no more than the mean of its sites' factors, weighted by their total MW."),
    A21(
            "The CO2 Limits are those of Article 22(4) of Regulation (EU) 2019/943: 550 g for each kWh or, for plant that began production before 4 July 2019, 350 kg a year for each kW."),
    A22(
            "Before its Long Stop Date, a whole award of New Capacity can be terminated on its holder's notice, at the rate of the day of the notice. It can also be terminated for missing Substantial Financial Completion, at the rate of the day on which that was due: 18 months after the results, for a multi-year award. Performance security follows the steps of the rate, in the unit's currency, until Substantial Completion.");

    private final String text;

    Assumption(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
