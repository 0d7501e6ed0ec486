package io.headroom.web.qualification.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EvidenceTest extends Bidding {
    @Test
    void aFileIsItsCompanysUntilSubmissionAndNeverAnotherCompanys() {
        String auction = openAuction();
        String application =
                checked(alder, auction, turbine(alder), "1500").path().replace("/check", "");
        String file = link(
                attach(application, "Connection", "offer.pdf", Documents.PDF).ok(), "offer.pdf");
        String mistake = link(
                attach(application, "Environmental", "wrong.pdf", Documents.PDF).ok(), "wrong.pdf");
        assertThat(operator.fetch(file).statusCode()).isEqualTo(404);
        alder.open(application + "/evidence").press("Remove wrong.pdf").ok();
        assertThat(alder.fetch(mistake).statusCode()).isEqualTo(404);

        alder.open(application + "/check").press("Submit").ok();

        for (User reader : List.of(alder, operator, regulator, new User(site, DemoLogin.MONITOR))) {
            assertThat(reader.download(file)).isEqualTo(Documents.PDF);
        }
        String own = submitted(birch, auction, turbine(birch));
        assertThat(birch.fetch(file).statusCode()).isEqualTo(404);
        assertThat(birch.fetch(file.replace(application, own)).statusCode()).isEqualTo(404);
        assertThat(birch.forge(file.replace(application, own) + "/remove", Map.of())
                        .status())
                .isEqualTo(404);
        assertThat(birch.upload(
                                application + "/evidence",
                                List.of(Map.entry("csrf-token", birch.token()), Map.entry("kind", "PERMIT")),
                                "theirs.pdf",
                                Documents.PDF)
                        .status())
                .isEqualTo(404);
        assertThat(new User(site, DemoLogin.ADMINISTRATOR).fetch(file).statusCode())
                .isEqualTo(403);
        assertThat(new User(site, null).fetch(file).statusCode()).isEqualTo(401);
        assertThat(operator.open(review(application)).text())
                .contains("offer.pdf")
                .doesNotContain("wrong.pdf");
        assertThat(alder.forge(file + "/remove", Map.of()).text()).contains("stays on record");

        Screen late = alder.open(application + "/evidence").fill("kind", "Environmental");
        closeApplications();
        assertThat(late.upload("Attach", "late.pdf", Documents.PDF).problems())
                .singleElement()
                .asString()
                .startsWith("Applications have closed");
    }

    @Test
    void twentyFiveMegabytesComeBackWholeAndOnlyAsADownload() throws NoSuchAlgorithmException {
        String application = start(alder, openAuction(), turbine(alder)).path();
        byte[] largest = new byte[25 * 1024 * 1024];
        new Random(7).nextBytes(largest);
        System.arraycopy(Documents.PDF, 0, largest, 0, Documents.PDF.length);

        Screen attached = attach(application, "Connection", "<b>plan;x=1 Éire.html", largest)
                .ok();
        HttpResponse<byte[]> download = alder.fetch(link(attached, "<b>plan"));

        assertThat(Arrays.equals(download.body(), largest)).isTrue();
        assertThat(download.headers().firstValue("Content-Disposition"))
                .contains("attachment; filename=-b-plan-x-1-Eire.pdf; filename*=UTF-8''-b-plan-x-1-%C3%89ire.pdf");
        assertThat(download.headers().firstValue("Content-Type")).contains("application/pdf");
        assertThat(attached.text())
                .contains(
                        "25.0 MB",
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(largest)));
        assertThat(attach(application, "Connection", "big.pdf", Arrays.copyOf(largest, largest.length + 1))
                        .errorAt("file"))
                .startsWith("big.pdf is larger than 25 MB");
        assertThat(attach(application, "Connection", "page.pdf", "<html><script>alert(1)</script>".getBytes(UTF_8))
                        .errorAt("file"))
                .contains("is not a PDF");
        assertThat(attach(application, "Connection", "none.pdf", new byte[0]).errorAt("file"))
                .isEqualTo("none.pdf is empty");
        assertThat(attach(application, "Other", "other.pdf", Documents.PDF).errorAt("description"))
                .startsWith("Enter a description");
        attached.press("Remove").ok();
        assertThat(query("select id from stored_file where length(content) = " + largest.length))
                .isEmpty();
    }

    @Test
    void anExistingLimitAsksForItsPermitWhichIsCarriedToTheNextAuction() {
        String unit = turbine(alder);
        String first = openAuction();
        Screen check = start(alder, first, unit)
                .follow(unit)
                .fill(
                        "holding",
                        "Existing Capacity only",
                        "existing.mw",
                        "100",
                        "existing.limit",
                        "The same",
                        "existing.yearlyHours",
                        "900",
                        "firmAccessMw",
                        "100")
                .press("Save and continue")
                .ok();
        assertThat(check.text())
                .contains("The environmental licence or permit of " + unit
                        + ", because it declares an existing run-hour limit (C.3.8.1)");
        String application = check.press("Submit").ok().path().replace("/submissions/1", "");
        assertThat(operator.open(review(application)).text()).contains("Missing evidence");
        assertThat(alder.open("/").text()).contains("Attach evidence for " + unit);

        attach(application, "Environmental", "permit.pdf", Documents.PDF).ok();

        assertThat(operator.open(review(application)).text()).doesNotContain("Missing evidence");
        Screen next = alder.open(openAuction() + "/applications");
        Screen carried = next.press(next.html()
                        .select("button:contains(Start from):contains(" + unit + ")")
                        .text())
                .follow("Evidence");
        assertThat(carried.text()).contains("permit.pdf", "Not sent yet");
        carried.press("Remove").ok();
        assertThat(operator.download(link(operator.open(review(application)), "permit.pdf")))
                .isEqualTo(Documents.PDF);
    }

    private Screen attach(String application, String kind, String name, byte[] file) {
        return alder.open(application + "/evidence").fill("kind", kind).upload("Attach", name, file);
    }

    private static String link(Screen screen, String name) {
        return screen.html().select("main a").stream()
                .filter(link -> link.text().startsWith(name))
                .findFirst()
                .orElseThrow()
                .attr("href");
    }
}
