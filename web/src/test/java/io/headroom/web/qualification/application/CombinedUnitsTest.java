package io.headroom.web.qualification.application;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CombinedUnitsTest extends Market {
    @Test
    void combinedUnitsMustLieInOneSetOfAreas() {
        String south = turbine(alder);
        String dublin = uniqueName();
        register(alder, "INTERCONNECTOR", dublin)
                .fill("technologyClass", "Interconnector", "node", "Canal Side")
                .press("Register")
                .ok();
        String combined = uniqueName();
        Supplier<Screen> combine = () -> alder.open("/units/combine")
                .fill("units", south, "units", dublin, "code", combined, "name", combined)
                .press("Combine");
        combine.get().ok();
        assertThat(start(alder, openAuction(), combined).text())
                .contains("must lie in one set of areas (assumption A7), but only some are in Greater Dublin");
        alder.open("/units").follow(south).press("Separate").ok();
        assertThat(combine.get().ok().text()).contains("The units now apply together");
    }

    @Test
    void combinedUnitsApplyAsOneAndCannotBeSeparatedMeanwhile() {
        String turbine = turbine(alder);
        String aggregated = uniqueName();
        register(alder, "AGGREGATED", aggregated)
                .press("Register")
                .follow("Add a generator")
                .fill("name", "Turbine", "technologyClass", "Wind", "combustion", "No", "variable", "It")
                .press("Save")
                .ok();
        String combined = uniqueName();
        alder.open("/units/combine")
                .fill("units", turbine, "units", aggregated, "code", combined, "name", combined)
                .press("Combine")
                .ok();
        Screen check = start(alder, openAuction(), combined)
                .follow(turbine)
                .fill(
                        "holding",
                        "Existing Capacity only",
                        "existing.mw",
                        "100",
                        "existing.limit",
                        "No limit",
                        "firmAccessMw",
                        "100")
                .press("Save and continue")
                .ok()
                .fill("holding", "Existing Capacity only", "existing.mw", "10", "firmAccessMw", "0")
                .press("Save and continue")
                .ok();
        // 0.892 × 100 + 0.07 × 10.
        assertThat(check.press("Submit").ok().text()).contains("89.900 MW", "Firm Offer Requirement89.200 MW");
        assertThat(alder.open("/units").follow(turbine).press("Separate").text())
                .contains("Withdraw it, or wait for the auction's results");
    }

    @Test
    void unitsOfTwoCurrenciesCannotBeCombined() {
        String euro = turbine(alder);
        String sterling = uniqueName();
        register(alder, "INTERCONNECTOR", sterling)
                .fill("technologyClass", "Interconnector", "currency", "Sterling")
                .press("Register")
                .ok();
        assertThat(alder.open("/units/combine")
                        .fill("units", euro, "units", sterling, "code", euro, "name", "Both")
                        .press("Combine")
                        .problems())
                .containsExactly(
                        "The ID " + euro.toUpperCase(Locale.ROOT) + " is already registered",
                        "The units must have one currency");
    }
}
