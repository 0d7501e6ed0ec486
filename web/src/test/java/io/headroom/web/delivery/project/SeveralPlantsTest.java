package io.headroom.web.delivery.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SeveralPlantsTest extends Market {
    /** The demo's aggregated unit qualified with 7.48 MW existing, and won 1.269 MW new: 1.019 for an engine and 0.25 for solar. */
    @Test
    void generatorsAreDeRatedApartAndExistingCapacityIsDeducted() {
        Screen project = alder.open("/delivery").follow("Midland Small Plant");
        // From its existing plant, half of 1.269 MW takes 0.6345 ÷ (0.91 × 0.14).
        assertThat(project.text()).contains("50% Midland Engine 2 4.981 4.981");
        Screen form = project.follow("Report what");
        List<String> sizes = form.html().select("input[name$=.mw]").eachAttr("name");
        // 8 × 0.91, then 8 × 0.91 × 0.14 for its 500 hours, then the 4 MW of solar that it had.
        assertThat(form.fill(sizes.get(0), "8", sizes.get(1), "8", sizes.get(2), "4")
                        .press("Check")
                        .ok()
                        .text())
                .contains(
                        "(8.499 MW de-rated − 7.480 MW existing) ÷ 1.269 MW",
                        "80.2994% Minimum",
                        "90% Midland Solar Field 2.470 6.470");
    }
}
