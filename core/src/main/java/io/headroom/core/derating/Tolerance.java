package io.headroom.core.derating;

import java.math.BigDecimal;

/**
 * How far above (INCTOL) or below (DECTOL) its de-rated size a plant of one Tolerance Class may nominate (E.8.2.6(g),
 * (h)). Both are fractions, so 0.1 means 10%.
 */
public record Tolerance(String toleranceClass, BigDecimal increase, BigDecimal decrease) {}
