package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;

/**
 * How far the outcome of an unfinished run could be from the optimum, at most.
 *
 * @param shortfall how much less shortfall there might be
 * @param welfare how much more Net Social Welfare, in euro, an outcome with no more shortfall might have
 */
public record Gap(Megawatts shortfall, BigDecimal welfare) {}
