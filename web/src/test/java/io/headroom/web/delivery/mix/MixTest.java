package io.headroom.web.delivery.mix;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The demo's aggregated unit holds 8.749 MW: 7.28 from an old engine, 1.0192 from a new one with 500 hours, and 0.45 from solar. */
@QuarkusTest
class MixTest extends Market {
    @Test
    void aMixThatCoversTakesEffectAndAShortfallNeedsAgreement() {
        Screen unit = alder.open("/units").follow("Midland Small Plant");
        String mix = unit.follow("propose a change").path();
        assertThat(birch.open(mix).status()).isEqualTo(404);
        assertThat(checked(mix, 0, "mw", "8").press("Propose").problems())
                .containsExactly("Nothing differs from the mix in force");

        // 7 × 0.91 is 0.91 MW less.
        Screen smaller = checked(mix, 0, "mw", "7");
        assertThat(smaller.text()).contains("0.910 MW short");
        assertThat(smaller.press("Propose").errorAt("note")).contains("should agree to a shortfall");
        smaller.fill("note", "A cylinder is lost").press("Propose").ok();
        assertThat(inForce(mix)).doesNotContain("7.000 MW");
        operator.open("/")
                .follow("Rule on the mix of Midland")
                .fill("reason", "Mend it")
                .press("Refuse")
                .ok();
        assertThat(inForce(mix)).doesNotContain("7.000 MW");

        smaller = checked(mix, 0, "mw", "7")
                .fill("note", "It is mended in May")
                .press("Propose")
                .ok();
        assertThat(alder.forge(mix, Map.of("button", "agree")).status()).isEqualTo(403);
        assertThat(operator.open(mix).press("Agree").errorAt("reason")).isNotEmpty();
        assertThat(operator.open(smaller.path())
                        .fill("reason", "Until May")
                        .press("Agree")
                        .ok()
                        .text())
                .contains("Agreed to a mix that is 0.910 MW short");
        assertThat(inForce(mix)).contains("7.000 MW");

        // With 1,500 hours the new engine gives 8 × 0.91 × 0.43 = 3.1304 MW.
        Screen longer = checked(mix, 1, "yearlyHours", "1500");
        assertThat(longer.fill(field(longer, 1, "yearlyHours"), "1400")
                        .press("Propose")
                        .text())
                .contains("not yet proposed");
        assertThat(longer.fill(field(longer, 1, "yearlyHours"), "1500")
                        .press("Propose")
                        .ok()
                        .text())
                .contains("is in force", "Covers its awards", "9.950 MW provided");

        // A generator that never qualified must say whether it is new: 10 × 0.91 × 0.14 more.
        unit.follow("Add a generator")
                .fill("name", "Midland Engine 3", "technologyClass", "Gas Turbine", "combustion", "Yes")
                .press("Save")
                .ok();
        Screen added = alder.open(mix + "/propose");
        String key = field(added, 3, "in").replace("in", "");
        added = added.fill(key + "in", "It is", key + "mw", "10", key + "limit", "The same", key + "yearlyHours", "500")
                .press("Check");
        assertThat(added.problems()).containsExactly("Choose whether Midland Engine 3 is Existing or New Capacity");
        assertThat(added.fill(key + "capacity", "New").press("Check").ok().text())
                .contains("11.224 MW provided", "10.000 MW, of which 0.000 MW has qualified");
    }

    private Screen checked(String mix, int generator, String field, String value) {
        Screen form = alder.open(mix + "/propose");
        return form.fill(field(form, generator, field), value).press("Check").ok();
    }

    private static String field(Screen form, int generator, String name) {
        return form.html().select("input[name$=." + name + "]").get(generator).attr("name");
    }

    private String inForce(String mix) {
        return alder.open(mix).html().select(".hr-listing").text();
    }
}
