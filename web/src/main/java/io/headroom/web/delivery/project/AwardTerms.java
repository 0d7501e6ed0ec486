package io.headroom.web.delivery.project;

import io.headroom.core.delivery.RateSchedule;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What an award of New Capacity takes from its auction.
 *
 * @param financeDue when Substantial Financial Completion was first due, or null if it is not awaited
 * @param rates null if the auction was imported without them
 */
public record AwardTerms(
        Instant longStop,
        @Nullable Instant financeDue,
        @Nullable RateSchedule rates,
        @Nullable BigDecimal gbpPerEur) {}
