package io.headroom.persistence.platform.store;

import io.headroom.core.quantity.Megawatts;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Stores every {@link Megawatts} field as a decimal column in MW. */
@Converter(autoApply = true)
public class MegawattsColumn implements AttributeConverter<Megawatts, BigDecimal> {
    @Override
    public @Nullable BigDecimal convertToDatabaseColumn(@Nullable Megawatts value) {
        return value == null ? null : value.decimal();
    }

    @Override
    public @Nullable Megawatts convertToEntityAttribute(@Nullable BigDecimal column) {
        return column == null ? null : Megawatts.of(column);
    }
}
