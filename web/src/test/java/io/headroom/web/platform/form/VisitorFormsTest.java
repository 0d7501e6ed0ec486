package io.headroom.web.platform.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class VisitorFormsTest extends Market {
    private static final String BUSY = "Headroom is busy";
    private static final String FIELD = "--edge\r\nContent-Disposition: form-data; name=\"a\"\r\n%s\r\nvalue\r\n";

    @Test
    void aLapsedLoginGetsALargeFormBack() {
        String cells = "Unit ID\n" + "GU_1\n".repeat(200_000) + "GU_2";
        Screen form = alder.open("/units/upload").fill("pasted", cells);
        alder.signOut();

        Screen back = form.upload("Preview", "A file too");

        assertThat(back.text()).contains("Your login has ended");
        assertThat(back.value("pasted")).isEqualTo(cells);
    }

    @Test
    void headersThatNoBrowserWouldSendAreRefusedUnparsed() throws IOException {
        assertThat(post(FIELD.formatted("") + "--edge--\r\n")).doesNotContain("not a form that a browser");
        assertThat(List.of(
                        FIELD.formatted("X: y\r\n".repeat(1_000)) + "--edge--\r\n",
                        FIELD.formatted("X: " + "y".repeat(2_000) + "\r\n") + "--edge--\r\n",
                        FIELD.formatted("").repeat(1_001) + "--edge--\r\n",
                        FIELD.formatted("") + "--edge--\r\n" + FIELD.formatted(""),
                        FIELD.formatted("")))
                .allSatisfy(body ->
                        assertThat(post(body)).startsWith("HTTP/1.1 400").contains("not a form that a browser"));
    }

    @Test
    void visitorsShareOneAllowanceForLargeFormsAndGetItBack() throws IOException {
        String small = FIELD.formatted("") + "--edge--\r\n";
        String large = small.replace("value", "v".repeat(100_000));
        String answer = "";
        // The server may take the two requests in either order.
        for (int tries = 0; !answer.contains(BUSY); tries++) {
            assertThat(tries).isLessThan(1_000);
            try (Socket endless = start("Transfer-Encoding: chunked")) {
                endless.getOutputStream().write("1\r\n-\r\n".getBytes(UTF_8));
                assertThat(post(small)).doesNotContain(BUSY);
                answer = post(large);
            }
        }
        for (int tries = 0; post(large).contains(BUSY); tries++) {
            assertThat(tries).isLessThan(1_000);
        }
    }

    private String post(String body) throws IOException {
        try (Socket socket = start("Content-Length: " + body.length())) {
            socket.getOutputStream().write(body.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private Socket start(String length) throws IOException {
        Socket socket = new Socket(site.getHost(), site.getPort());
        socket.getOutputStream()
                .write(
                        ("POST /units/upload HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: multipart/form-data; boundary=edge\r\n"
                                        + length + "\r\n\r\n")
                                .getBytes(UTF_8));
        return socket;
    }
}
