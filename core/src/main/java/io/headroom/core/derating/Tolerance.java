package io.headroom.core.derating;

import java.math.BigDecimal;

/** E.8.2.6(g), (h): INCTOL and DECTOL of a Tolerance Class, as fractions. */
public record Tolerance(String toleranceClass, BigDecimal increase, BigDecimal decrease) {}
