package io.headroom.web.platform.upload;

import io.headroom.core.quantity.Currency;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Formats;
import java.util.List;

/** Builds the "Currency" column of an upload, which accepts euro or sterling by name, code or symbol. */
public final class CurrencyColumn {
    private CurrencyColumn() {}

    public static Column of(String note) {
        return Column.text("Currency", note)
                .choosing(Option.of(List.of(Currency.values()), Formats::label))
                .spelling("EUR", "€")
                .spelling("GBP", "£", "stg");
    }
}
