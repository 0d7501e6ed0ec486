package io.headroom.web.platform.form;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.quarkus.test.junit.QuarkusTest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LargeFormTest extends Market {
    /** An operator's substitution for 200 generators has about 4,600 fields. */
    @Test
    void aFormOfThousandsOfFieldsIsReadWhole() {
        String name = uniqueName() + " Ó & + %20 = ;";
        Map<String, String> fields = new LinkedHashMap<>();
        IntStream.range(0, 6_000).forEach(i -> fields.put("unused" + i, i % 2 == 0 ? "" : "1"));
        fields.putAll(Map.of("code", uniqueName(), "name", name));

        assertThat(operator.forge("/nodes/new", fields).ok().text()).contains("Added", name);
    }
}
