package io.headroom.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.proof.Seal;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Reply;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IdempotencyKeyTest extends Bidding {
    private static final String OFFER =
            "{\"pairs\":[{\"capacity\":\"EXISTING\",\"flexible\":true,\"mw\":89.2,\"price\":1}]}";

    @Inject
    Seal seal;

    @Test
    void aKeyIsTheSameWithOrWithoutItsQuotes() {
        openOffers(draftAuction());
        String path = "/api/v1" + auction + "/offers/" + oldSouth.code() + "/submissions";
        String key = uniqueName();

        assertThat(send(path, '"' + key + '"').header("Idempotent-Replayed")).isEmpty();
        assertThat(send(path, key).header("Idempotent-Replayed")).isEqualTo("true");

        // The released code stored a key with its quotes.
        String old = '"' + uniqueName() + '"';
        String subject = DemoLogin.PARTICIPANT.subject();
        execute(
                "insert into idempotency_key (subject, key, fingerprint, used_at, version) values ('%s', '%s', '%s', now(), 1)"
                        .formatted(subject, old, seal.fingerprint(String.join("\n", subject, old, path, OFFER))));
        assertThat(Stream.of(old, old.replace("\"", "")))
                .allMatch(spelling ->
                        send(path, spelling).header("Idempotent-Replayed").equals("true"));
    }

    private Reply send(String path, String key) {
        return alder.call("POST", path, OFFER, "Idempotency-Key", key).is(201);
    }
}
