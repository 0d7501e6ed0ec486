package io.headroom.web.platform.inbox;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.FrozenClock;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;
import org.subethamail.smtp.server.SMTPServer;
import org.subethamail.wiser.Wiser;

@QuarkusTest
class MailTest extends Bidding {
    @Test
    void aNotificationArrivesOnceTheMailServerIsBack() throws MessagingException, IOException {
        String unit = uniqueName();
        register(alder, "GENERATOR", unit)
                .fill(
                        "name",
                        unit + " Ó Néill\r\nBcc: other@demo.example",
                        "technologyClass",
                        "Gas Turbine",
                        "combustion",
                        "Yes")
                .press("Register")
                .ok();
        String application = submitted(alder, openAuction(), unit);
        query("with earlier as (delete from outbox_mail returning 1) select count(*) from earlier");

        String concern = concern(application, "Evidence");

        await(() -> query("select attempts from outbox_mail").equals(List.of("1")));
        assertThat(alder.open("/")
                        .follow("The System Operators have a concern about " + unit)
                        .path())
                .isEqualTo(concern);
        assertThat(new User(site, DemoLogin.ADMINISTRATOR)
                        .open("/")
                        .follow("Check the mail server")
                        .text())
                .contains("participant@demo.example", "Connection refused")
                .doesNotContain(unit);

        Wiser server =
                Wiser.create(SMTPServer.port(ConfigProvider.getConfig().getValue("headroom.smtp.port", Integer.class))
                        .bindAddress(InetAddress.getLoopbackAddress())
                        .hostName("localhost"));
        server.start();
        try {
            clock.set(FrozenClock.START.plusSeconds(60));
            await(() -> query("select 1 from outbox_mail where sent_at is null").isEmpty());
        } finally {
            server.stop();
        }

        assertThat(server.getMessages())
                .singleElement()
                .satisfies(mail -> assertThat(mail.getEnvelopeReceiver()).isEqualTo("participant@demo.example"));
        MimeMessage mail = server.getMessages().get(0).getMimeMessage();
        assertThat(mail.getSubject())
                .startsWith("Headroom: The System Operators have a concern about " + unit
                        + " Ó Néill Bcc: other@demo.example in T-");
        assertThat(mail.getHeader("Bcc")).isNull();
        assertThat(mail.getContent().toString())
                .contains("Reply by Mon 18 January 2027 at 17:00", concern, "Alder Power")
                .doesNotContain("Please explain");
    }

    @Test
    void aNotificationIsItsReadersAlone() {
        String notification = alder.open("/inbox").html().select("tbody a").attr("href");
        assertThat(birch.open(notification).status()).isEqualTo(404);
        openAuction();
        Screen home = alder.open("/");
        openAuction();

        assertThat(home.press("Mark all as read").html().select("[aria-label=Notifications] tbody tr"))
                .hasSize(1);
    }
}
