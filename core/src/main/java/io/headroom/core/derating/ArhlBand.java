package io.headroom.core.derating;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** D.3.1.2(aA): the ARHL De-Rating Factor for limits up to {@code upToHours}, or for any limit if that is null. */
public record ArhlBand(@Nullable BigDecimal upToHours, BigDecimal factor) {}
