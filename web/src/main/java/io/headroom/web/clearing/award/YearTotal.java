package io.headroom.web.clearing.award;

import io.headroom.core.auction.Payment;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.RegisterEntry;
import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What some register entries hold and are paid. The two currencies are kept apart, as the register keeps them. */
public record YearTotal(Megawatts existing, Megawatts newCapacity, BigDecimal euro, BigDecimal sterling) {
    public static final YearTotal NONE =
            new YearTotal(Megawatts.ZERO, Megawatts.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

    public static YearTotal of(RegisterEntry entry) {
        YearTotal paid = ofMoney(
                new Payment(entry.mw(), entry.terms().paymentPrice(), 1).yearly(),
                entry.terms().currency());
        return new YearTotal(
                entry.isNew() ? Megawatts.ZERO : entry.mw(),
                entry.isNew() ? entry.mw() : Megawatts.ZERO,
                paid.euro,
                paid.sterling);
    }

    public static YearTotal ofMoney(BigDecimal amount, Currency currency) {
        return new YearTotal(
                Megawatts.ZERO,
                Megawatts.ZERO,
                currency == Currency.EUR ? amount : BigDecimal.ZERO,
                currency == Currency.EUR ? BigDecimal.ZERO : amount);
    }

    public static SortedMap<CapacityYear, YearTotal> byYear(List<RegisterEntry> entries) {
        return entries.stream()
                .collect(Collectors.toMap(RegisterEntry::capacityYear, YearTotal::of, YearTotal::plus, TreeMap::new));
    }

    public YearTotal plus(YearTotal other) {
        return new YearTotal(
                existing.plus(other.existing),
                newCapacity.plus(other.newCapacity),
                euro.add(other.euro),
                sterling.add(other.sterling));
    }

    public Megawatts mw() {
        return existing.plus(newCapacity);
    }

    /** Names the money, as in "€1,200.00 and £300.00". */
    public String money() {
        return sterling.signum() == 0
                ? Currency.EUR.show(euro)
                : (euro.signum() == 0 ? "" : Currency.EUR.show(euro) + " and ") + Currency.GBP.show(sterling);
    }
}
