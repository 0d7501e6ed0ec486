package io.headroom.core.derating;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One row of a pack's table of Annual Run Hours Limit (ARHL) De-Rating Factors (D.3.1.2(aA)). The factor applies to
 * limits up to {@code upToHours}, or to any remaining limit if that is null.
 */
public record ArhlBand(@Nullable BigDecimal upToHours, BigDecimal factor) {}
