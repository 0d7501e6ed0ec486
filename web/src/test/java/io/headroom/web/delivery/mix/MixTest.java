package io.headroom.web.delivery.mix;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The demo's aggregated unit holds 8.749 MW: 7.28 from an old engine, 1.0192 from a new one with 500 hours, and 0.45 from solar. */
@QuarkusTest
class MixTest extends Market {
    @Test
    void aMixThatCoversTakesEffectAndAShortfallNeedsAgreement() {
        Screen unit = alder.open("/units").follow("Midland Small Plant");
        String mix = unit.follow("The mix of generators").path();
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
        // That lifts the limit that it qualified with, so the operator must agree, with the evidence before it.
        assertThat(longer.fill(field(longer, 1, "yearlyHours"), "1500")
                        .press("Propose")
                        .errorAt("note"))
                .contains("more than qualified");
        longer.fill("note", "The permit was varied")
                .press("Propose")
                .ok()
                .follow("Attach evidence")
                .fill("description", "The varied permit")
                .upload("Attach", "permit.pdf", Documents.PDF)
                .ok();
        assertThat(inForce(mix)).doesNotContain("1,500");
        Screen lifted = operator.open("/").follow("Rule on the mix of Midland");
        assertThat(lifted.text())
                .contains("a run-hour limit of 500 hours a year, and now gives 1,500", "The varied permit");
        assertThat(operator.download(
                        lifted.html().select("a:contains(permit.pdf)").attr("href")))
                .isEqualTo(Documents.PDF);
        assertThat(lifted.fill("reason", "As the permit shows")
                        .press("Agree")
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
                .contains("11.224 MW provided", "10.000 MW is more than the 0.000 MW that it qualified at");

        // With every generator removed, nothing covers the awards until the removals are withdrawn.
        for (String generator :
                List.of("Midland Engine 1", "Midland Engine 2", "Midland Solar Field", "Midland Engine 3")) {
            alder.open(unit.path()).follow(generator).press("Remove").ok();
        }
        assertThat(alder.open(mix).text())
                .contains("MW short", "0.000 MW provided", "has been removed from the unit")
                .doesNotContain("Covers its awards");
        alder.open(unit.path()).press("Withdraw the change").ok();
        assertThat(alder.open(mix).text()).contains("Covers its awards", "9.950 MW provided");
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
