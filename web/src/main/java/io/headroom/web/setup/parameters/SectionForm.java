package io.headroom.web.setup.parameters;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.Tolerance;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.persistence.setup.parameters.PlantRules;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Measure;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Reads and writes the form for each section of the parameters, except the de-rating curves (see {@link CurveForm}).
 */
final class SectionForm {
    static final List<PlantRules.Trait> TRAITS = List.of(PlantRules.Trait.values());

    private SectionForm() {}

    static Form write(Section section, Parameters values) {
        Form form = Form.empty().revision(section.revision(values));
        switch (section) {
            case ARHL_BANDS ->
                form.setRows(
                        "arhlBands",
                        values.pack().arhlBands(),
                        (row, band) -> row.set("upToHours", band.upToHours()).set("factor", band.factor()));
            case TOLERANCES ->
                form.setRows(
                        "tolerances",
                        values.pack().tolerances(),
                        (row, tolerance) -> row.set("toleranceClass", tolerance.toleranceClass())
                                .set("increase", tolerance.increase().movePointRight(2))
                                .set("decrease", tolerance.decrease().movePointRight(2)));
            case TERMS ->
                Optional.ofNullable(values.terms())
                        .ifPresent(terms -> form.set("capacityRequirementMw", terms.capacityRequirement())
                                .set("auctionPriceCap", terms.auctionPriceCap())
                                .set("existingCapacityPriceCap", terms.existingCapacityPriceCap())
                                .set("gbpPerEur", terms.gbpPerEur())
                                .set("offerPriceClearanceRatio", terms.offerPriceClearanceRatio()));
            case DEMAND_CURVE -> DemandForm.write(form, values.demandCurve());
            case RATES ->
                form.setRows(
                        "rates",
                        values.rates().rates(),
                        (row, rate) -> row.set("from", rate.from())
                                .set("security", rate.security())
                                .set("termination", rate.termination()));
            case PLANT_RULES ->
                form.set("longestNewYears", values.plantRules().longestNewYears())
                        .set("longestExistingYears", values.plantRules().longestExistingYears())
                        .setRows(
                                "classes",
                                values.plantRulesInFull().classes(),
                                (row, traits) -> row.set("technologyClass", traits.technologyClass())
                                        .set("burnsFuel", traits.burnsFuel())
                                        .set("variable", traits.variable()));
            case CURVES -> throw new NotFoundException();
        }
        return form;
    }

    /** Reads the form, and returns a function that applies its values to the parameters. */
    static UnaryOperator<Parameters> read(Section section, Form form) {
        return switch (section) {
            case ARHL_BANDS ->
                with(
                        Parameters::withArhlBands,
                        form.rows("arhlBands").stream()
                                .map(row -> new ArhlBand(
                                        row.entry("upToHours", "the band's upper limit")
                                                .optionalNumber(Measure.RUN_HOURS),
                                        row.entry("factor", "the band's factor").number(Measure.FACTOR)))
                                .toList());
            case TOLERANCES ->
                with(
                        Parameters::withTolerances,
                        form.rows("tolerances").stream()
                                .map(row -> new Tolerance(
                                        row.entry("toleranceClass", "the Tolerance Class")
                                                .line(),
                                        row.entry("increase", "the Increase Tolerance")
                                                .number(Measure.PERCENT)
                                                .movePointLeft(2),
                                        row.entry("decrease", "the Decrease Tolerance")
                                                .number(Measure.PERCENT)
                                                .movePointLeft(2)))
                                .toList());
            case TERMS -> with(Parameters::withTerms, terms(form));
            case PLANT_RULES -> with(Parameters::withPlantRules, plantRules(form));
            case DEMAND_CURVE -> with(Parameters::withDemandCurve, DemandForm.read(form));
            case RATES ->
                with(
                        Parameters::withRates,
                        new RateSchedule(form.rows("rates").stream()
                                .map(row -> new RateSchedule.Rate(
                                        row.entry("from", "the date").optionalDate(),
                                        row.entry("security", "the performance security rate")
                                                .number(Measure.EURO),
                                        row.entry("termination", "the termination rate")
                                                .number(Measure.EURO)))
                                .toList()));
            case CURVES -> throw new NotFoundException();
        };
    }

    private static PlantRules plantRules(Form form) {
        return new PlantRules(
                form.rows("classes").stream()
                        .map(row -> new PlantRules.ClassTraits(
                                row.value("technologyClass"),
                                row.entry("burnsFuel", "whether the class burns fuel")
                                        .constant(TRAITS),
                                row.entry("variable", "whether the class is variable")
                                        .constant(TRAITS)))
                        .toList(),
                form.entry("longestNewYears", "the longest duration for New Capacity")
                        .years(),
                form.entry("longestExistingYears", "the longest duration for Existing Capacity")
                        .years());
    }

    private static AuctionTerms terms(Form form) {
        return new AuctionTerms(
                form.entry("capacityRequirementMw", "the Capacity Requirement").megawatts(),
                form.entry("auctionPriceCap", "the Auction Price Cap").number(Measure.EURO),
                form.entry("existingCapacityPriceCap", "the Existing Capacity Price Cap")
                        .number(Measure.EURO),
                form.entry("gbpPerEur", "the exchange rate").number(Measure.EXCHANGE_RATE),
                form.entry("offerPriceClearanceRatio", "the Offer Price Clearance Ratio")
                        .number(Measure.FACTOR));
    }

    private static <T> UnaryOperator<Parameters> with(BiFunction<Parameters, T, Parameters> change, T part) {
        return values -> change.apply(values, part);
    }
}
