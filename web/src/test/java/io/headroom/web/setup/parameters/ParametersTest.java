package io.headroom.web.setup.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ParametersTest extends Market {
    @Inject
    javax.sql.DataSource database;

    @Test
    void anEmptyDraftCannotBePublished() {
        Screen draft = regulator
                .open("/auctions/new")
                .fill("capacityYear", "2098/99", "yearsAhead", "T-1")
                .press("Create")
                .ok();
        assertThat(draft.press("Publish").problems()).hasSize(5).anyMatch(problem -> problem.contains("D.3.1.2(aA)"));
        assertThat(regulator
                        .open("/auctions/new")
                        .fill("capacityYear", "2098-99", "yearsAhead", "T-1")
                        .press("Create")
                        .errorAt("capacityYear"))
                .contains("already a T-1 2098/99");
    }

    @Test
    void anAmendmentIsANewVersionWithAReasonAndItsDifferences() {
        String auction = openAuction();
        Screen draft = regulator
                .open(auction + "/parameters/draft/arhl-bands")
                .fill("arhlBands[1].factor", "0.5")
                .press("Save")
                .ok();
        assertThat(alder.open(auction + "/parameters/2").status()).isEqualTo(404);
        Screen refused = draft.press("Publish");
        assertThat(refused.errorAt("reason")).isEqualTo("Enter the reason for the amendment");
        refused.fill("reason", "A corrected decision").press("Publish").ok();
        User visitor = new User(site, null);
        assertThat(visitor.open(auction + "/parameters/2").text())
                .contains("Reason: A corrected decision", "Up to 1,500 hours 0.43 0.5");
        assertThat(visitor.open(auction + "/parameters/1").text()).contains("has been replaced", "Up to 1,500 0.43");
    }

    @Test
    void anAmendmentCanBeDiscarded() {
        String auction = openAuction();
        regulator
                .open(auction + "/parameters/draft/terms")
                .fill("gbpPerEur", "0.9")
                .press("Save")
                .ok()
                .press("Discard")
                .ok();
        assertThat(regulator.open(auction + "/parameters/draft/terms").value("gbpPerEur"))
                .isEqualTo("0.86");
    }

    @Test
    void aBadRowIsNamedAtItsFieldAfterEmptyRowsAreDropped() {
        Screen refused = regulator
                .open(draftAuction() + "/parameters/draft/demand-curve")
                .fill("demandCurve[6].mw", "9000", "demandCurve[6].price", "5")
                .press("Save");
        assertThat(refused.errorAt("demandCurve[4].price")).isEqualTo("Prices cannot rise: 5.00 follows 0.00");
        assertThat(refused.value("demandCurve[4].mw")).isEqualTo("9000");
    }

    @Test
    void aCurveIsTypedOrUploaded() {
        String curves = draftAuction() + "/parameters/draft/curves";
        Screen refused = regulator
                .open(curves)
                .follow("Enter a curve")
                .fill("technologyClass", "Flywheel", "hours", "1, 2", "bands", "10 0.1 0.2\n\nabove 0.1")
                .press("Save");
        assertThat(refused.errorAt("bands")).startsWith("Line 3: A band needs a factor for each of the 2");
        Screen saved = refused.fill("bands", "10 0.1 0.2\nabove\t0.05\t0.15")
                .press("Save")
                .ok();
        assertThat(saved.text()).contains("Up to 10 0.100 0.200 Above 10 0.050 0.150");
        Screen uploaded = saved.follow("Upload curves")
                .upload("Preview", "class,up_to_mw,factor\ndemand side unit,,0.666")
                .press("Confirm")
                .ok();
        assertThat(uploaded.text())
                .contains(
                        "Flywheel",
                        "6 hours or less, the Other Storage curve applies. Initial Capacity (MW) Factor Any 0.666");
        assertThat(uploaded.follow("Upload curves")
                        .upload("Preview", "class,up_to_mw,factor\nWind,,x\nSolar,,2")
                        .rows("Faults"))
                .hasSize(2);
    }

    @Test
    void twoEditorsGetAConflictAndKeepTheirWork() {
        String terms = draftAuction() + "/parameters/draft/terms";
        Screen slow = regulator.open(terms).fill("gbpPerEur", "0.88");
        regulator.open(terms).fill("auctionPriceCap", "170,000").press("Save").ok();
        Screen conflict = slow.press("Save");
        assertThat(conflict.status()).isEqualTo(409);
        assertThat(conflict.text()).contains("Someone else changed this", "Now saved: 170000");
        assertThat(conflict.value("gbpPerEur")).isEqualTo("0.88");
        assertThat(regulator.open(terms).value("gbpPerEur")).isEqualTo("0.86");
        assertThat(conflict.press("Save").ok().text()).contains("£0.88");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update curve_factor set factor = 1",
                "update pack set snapshot = ''",
                "delete from determination",
                "update adjustment set maximum = 1",
                "delete from arhl_band",
                "update parameter_set set reason = 'x'",
                "update timetable_date set at = now()",
                "update answer set total_mw = total_mw + 1",
                "update decision set reasons = ''",
                "update submission set digest = ''"
            })
    void theDatabaseRefusesToChangeTheRecord(String change) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            assertThatThrownBy(() -> sql.execute(change)).hasMessageContaining("never changed or removed");
        }
    }
}
