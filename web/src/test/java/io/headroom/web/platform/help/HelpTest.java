package io.headroom.web.platform.help;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HelpTest extends Market {
    @Test
    void theAdministratorsTextIsShownAsText() {
        new User(site, DemoLogin.ADMINISTRATOR)
                .open("/help")
                .fill("contact", "Ring <b>the desk</b>", "joining", "Write to us")
                .press("Publish")
                .ok();

        assertThat(alder.open("/help").text())
                .contains("Ring <b>the desk</b>", "Write to us")
                .doesNotContain("Change this page");
    }

    @Test
    void everyLinkedTermAndClauseHasItsPlaceInTheGlossary() {
        Document glossary = alder.open("/glossary").ok().html();
        List<String> links =
                alder.open("/calculator").html().select("a.hr-term[href*=#]").eachAttr("href");

        assertThat(links)
                .contains("/glossary#E.8.2.4")
                .allMatch(link -> glossary.getElementById(link.substring(link.indexOf('#') + 1)) != null);
        assertThat(glossary.text()).contains("Firm Offer Requirement").doesNotContain("Revision", "`");
    }

    @Test
    void aHintStaysText() {
        assertThat(Glossary.linked("<i> Existing Capacity Price Cap & $1").toString())
                .isEqualTo(
                        "&lt;i&gt; <a class=\"hr-term\" target=\"_blank\" href=\"/glossary#existing-capacity-price-cap\">Existing Capacity Price Cap</a> &amp; $1");
    }
}
