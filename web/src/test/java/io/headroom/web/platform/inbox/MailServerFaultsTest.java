package io.headroom.web.platform.inbox;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.FrozenClock;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.subethamail.smtp.server.SMTPServer;
import org.subethamail.wiser.Wiser;

/** Mail servers that refuse an address, or take a call and say nothing. */
@QuarkusTest
@Tag("slow")
class MailServerFaultsTest extends Bidding {
    private final int port = ConfigProvider.getConfig().getValue("headroom.smtp.port", Integer.class);

    @BeforeEach
    void emptyTheOutbox() {
        execute("delete from outbox_mail");
    }

    @Test
    void anAddressThatIsRefusedForGoodIsNotTriedAgainAndHoldsUpNoOther() {
        Wiser server = Wiser.accepter((from, to) -> !to.startsWith("monitor")).server(builder());
        server.start();
        try {
            queue("monitor");
            queue("operator");
            await(() -> server.getMessages().size() == 1);

            clock.set(FrozenClock.START.plus(Duration.ofDays(1)));
            queue("regulator");
            await(() -> server.getMessages().size() == 2);
        } finally {
            server.stop();
        }

        assertThat(new User(site, DemoLogin.ADMINISTRATOR).open("/outbox").rows("Waiting e-mails"))
                .singleElement()
                .asString()
                .contains("monitor@demo.example", "|1|", "553")
                .endsWith("None: the mail server refused it");
    }

    @Test
    void aSilentServerKeepsNoConnectionAndMailGoesOnAfterIt() throws IOException {
        try (ServerSocket silent = new ServerSocket(port, 50, InetAddress.getLoopbackAddress())) {
            queue("monitor");
            silent.setSoTimeout(60_000);
            try (Socket call = silent.accept()) {
                call.setSoTimeout(40_000);
                assertThat(call.getInputStream().read()).as("Headroom hangs up").isNegative();
            }
        }
        await(() -> query("select attempts from outbox_mail").equals(List.of("1")));

        Wiser server = Wiser.create(builder());
        server.start();
        try {
            clock.set(FrozenClock.START.plusSeconds(60));
            await(() -> server.getMessages().size() == 1);
        } finally {
            server.stop();
        }
    }

    private SMTPServer.Builder builder() {
        return SMTPServer.port(port)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost");
    }

    private static void queue(String user) {
        execute(
                "insert into outbox_mail (account_id, subject, body, queued_at, attempts, due_at) select id, 'Hello', 'Hello', '2027-01-01', 0, '2027-01-01'"
                        + " from account where email = '" + user + "@demo.example'");
    }
}
