package io.headroom.web.qualification.finding;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChecksTest extends Market {
    @Test
    void aChangeAndAnEdgeArePointedOutAndDecideNothing() {
        String unit = turbine(alder);
        submitted(alder, openAuction(), unit);
        Screen portfolio = alder.open(openAuction() + "/applications");
        String application = portfolio
                .press(portfolio
                        .html()
                        .select("button:contains(Start from):contains(" + unit + ")")
                        .text())
                .follow(unit)
                .fill("total.yearlyHours", "1510")
                .press("Save and continue")
                .press("Submit")
                .ok()
                .path()
                .replace("/submissions/1", "");

        Screen review = operator.open(review(application));

        assertThat(review.text())
                .contains(
                        "Needs a decision",
                        "from 1,500 hours a year to 1,510 hours a year",
                        "1,510 hours a year is just above the band's edge at 1,500, where the factor would be 0.43 and not 1",
                        "The connection agreement of " + unit);
        assertThat(alder.open(application).text()).doesNotContain("band's edge");
        review.follow("Put it to the applicant: A limit").press("Send").ok();
        assertThat(alder.open(application).follow("Concern 1").text())
                .contains("Please show how you reached this limit", "Run-hour limits");
        accept(application);
    }

    @Test
    void aSiteInTwoUnitsIsFoundWithoutNamingOneCompanyToTheOther() {
        String auction = openAuction();
        String own = demandUnit(alder, auction, "Mill", "10 300 456");
        String innocent = demandUnit(alder, auction, "Mill", "99");
        assertThat(operator.open(review(own)).text()).contains("The checks found nothing");

        String rival = demandUnit(birch, auction, "The Old Mill", "10300456");

        Screen review = operator.open(review(own));
        assertThat(review.text()).contains("Mill has the same point, 10 300 456, as The Old Mill in TEST");
        assertThat(operator.open(review(rival)).text()).contains("A meter point in another unit");
        assertThat(operator.open(review(innocent)).text()).contains("The checks found nothing");
        assertThat(review.follow("Put it").value("reason")).doesNotContain("Old Mill", "TEST");
        assertThat(alder.open(own + "/check").text())
                .doesNotContain("Old Mill", "meter point in another", "same point");
    }

    @Test
    void aDemandSideUnitThatDiffersFromItsSitesIsPointedOut() {
        String application = demandUnit(alder, openAuction(), "Dairy", "77");
        alder.open(application)
                .follow("Dairy")
                .fill("existing.mw", "3")
                .press("Save and continue")
                .press("Submit")
                .ok();

        assertThat(operator.open(review(application)).text())
                .contains("is 5.000 MW, but the Demand Sites sum to 3.000 MW");
    }

    @Test
    void onlyCleanApplicationsAreAcceptedInBulkAndAllOrNone() {
        String auction = openAuction();
        List<String> clean = Stream.of("1", "2", "3")
                .map(meter -> demandUnit(alder, auction, "Site " + meter, meter))
                .toList();
        String lacking = submitted(alder, auction, turbine(alder));
        Screen three = operator.open(auction + "/queue").follow("Accept clean");
        assertThat(three.html().select("[name=chosen]")).hasSize(3);

        User second = new User(site, DemoLogin.OPERATOR2);
        Screen untaken = operator.open(review(clean.get(0)));
        second.open(review(clean.get(0))).press("Take it").ok();
        assertThat(untaken.press("Take it").problems())
                .containsExactly("It was assigned to Demo Second Operator while you had this page open");

        Screen two = three.press("Accept");
        assertThat(two.problems()).singleElement().asString().startsWith("1 application that you chose changed");
        assertThat(operator.open(auction + "/queue").text()).contains("Needs a decision: 4");
        assertThat(two.press("Accept").ok().text()).contains("Accepted 2 applications", "Needs a decision: 2");

        operator.open(review(lacking))
                .fill("assignee", "Demo Second")
                .press("Assign")
                .ok();
        assertThat(second.open("/").text()).contains("is assigned to you");
        assertThat(second.open(auction + "/queue")
                        .fill("assignee", "Demo Second")
                        .press("Search")
                        .html()
                        .select("tbody tr"))
                .hasSize(2);
        assertThat(second.open(auction + "/queue?assignee=0").html().select("tbody tr"))
                .hasSize(2);
    }

    private String demandUnit(User owner, String auction, String site, String meter) {
        String name = uniqueName();
        Screen unit = register(owner, "DEMAND_SIDE", name)
                .fill("technologyClass", "Demand Side Unit")
                .press("Register")
                .follow("Add a Demand Site")
                .fill("name", site, "reference", meter, "combustion", "No")
                .press("Save")
                .ok();
        Screen sizes = operator.open(unit.path()).follow("Confirm or correct");
        sizes.html().select("[name$=.mw]").val("5");
        sizes.fill("reason", "Its test certificate").press("Confirm").ok();
        return start(owner, auction, name)
                .follow(name)
                .fill("existing.maxOnTimeHours", "8", "existing.arhlFactor", "1", "firmAccessMw", "5")
                .press("Save and continue")
                .ok()
                .press("Submit")
                .ok()
                .path()
                .replace("/submissions/1", "");
    }
}
