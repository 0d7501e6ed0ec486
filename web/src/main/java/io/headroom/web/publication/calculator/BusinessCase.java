package io.headroom.web.publication.calculator;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.auction.Payment;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.qualification.application.QualificationFigures;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * What one or two new plants would earn from an award, and what they would put at risk.
 *
 * @param prices the first is the one that the page leads with
 */
public record BusinessCase(
        List<Candidate> plants,
        List<Price> prices,
        int years,
        RateSchedule rates,
        Instant longStop,
        List<String> doubts) {
    public record Price(String name, BigDecimal euro) {}

    public record Candidate(
            String name, Megawatts deRated, QualificationFigures figures, List<Sensitivity> sensitivities) {}

    public Price lead() {
        return prices.get(0);
    }

    public Payment payment(Candidate plant) {
        return new Payment(plant.deRated(), lead().euro(), years);
    }

    /** The termination charge if nothing is built by the Long Stop Date [A17]. */
    public BigDecimal chargeIfLate(Candidate plant) {
        return rates.terminationCharge(plant.deRated(), IrishTime.day(longStop)).value();
    }

    /** Says which of two plants earns more. It is empty if there is only one. */
    public String comparison() {
        if (plants.size() < 2) {
            return "";
        }
        BigDecimal more =
                payment(plants.get(0)).yearly().subtract(payment(plants.get(1)).yearly());
        return more.signum() == 0
                ? "The two plants would earn the same."
                : "The " + (more.signum() > 0 ? "first" : "second") + " plant would earn "
                        + Currency.EUR.show(more.abs()) + " a year more.";
    }

    public Sheet earnings() {
        return new Sheet(
                "What it would earn",
                "A price is per de-rated MW per year. The figures are before indexation and any charges.",
                columns(List.of("At", "Price (€)"), "A year (€)", "Over " + Formats.of(years, "year") + " (€)"),
                prices.stream()
                        .map(price ->
                                row(List.of(Sheet.Cell.of(price.name()), Sheet.Cell.of(price.euro(), 2)), plant -> {
                                    Payment payment = new Payment(plant.deRated(), price.euro(), years);
                                    return Stream.of(payment.yearly(), payment.overTerm());
                                }))
                        .toList());
    }

    public Sheet risks() {
        return new Sheet(
                "What it would put at risk",
                "The security is held until the plant is built. The charge is due if the award is terminated (assumptions A17 and A22).",
                columns(List.of("From"), "Security (€)", "Termination charge (€)"),
                rates.rates().stream()
                        .map(rate -> {
                            LocalDate day = requireNonNullElse(rate.from(), LocalDate.MIN);
                            return row(
                                    List.of(Sheet.Cell.of(rate.from() == null ? "The award" : IrishTime.show(day))),
                                    plant -> Stream.of(
                                            rates.security(plant.deRated(), day).value(),
                                            rates.terminationCharge(plant.deRated(), day)
                                                    .value()));
                        })
                        .toList());
    }

    private List<String> columns(List<String> first, String... ofEachPlant) {
        return Stream.concat(
                        first.stream(),
                        (plants.size() == 1 ? Stream.of("") : Stream.of("First plant: ", "Second plant: "))
                                .flatMap(plant -> Stream.of(ofEachPlant)
                                        .map(heading ->
                                                plant.isEmpty() ? heading : plant + StringUtils.uncapitalize(heading))))
                .toList();
    }

    private List<Sheet.Cell> row(List<Sheet.Cell> first, Function<Candidate, Stream<BigDecimal>> euro) {
        return Stream.concat(first.stream(), plants.stream().flatMap(euro).map(amount -> Sheet.Cell.of(amount, 2)))
                .toList();
    }
}
