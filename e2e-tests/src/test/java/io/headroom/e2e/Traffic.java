package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;

/** Offers and applications without a pause, through the API. Each is sent again under its key until it has a receipt. */
final class Traffic {
    private record Receipt(String address, String json) {}

    private static final String OFFER =
            "{\"pairs\": [{\"capacity\": \"%s\", \"price\": %%d, \"mw\": %s, \"flexible\": true, \"years\": 1}]}";
    private static final String ANSWERS =
            "{\"maximumCapacityDurationYears\": 1, \"plants\": [{\"total\": {\"mw\": %d.5%s}, \"firmAccessMw\": 0}]}";

    /** The answers that were no receipt, by status. Zero is a connection that failed. */
    final Map<Integer, Integer> setbacks = new ConcurrentHashMap<>();

    private final Demo demo;
    private final String address;
    private final Document credentials;
    private final Collection<Receipt> receipts = new ConcurrentLinkedQueue<>();
    private final List<CompletableFuture<Void>> streams = new ArrayList<>();
    private final String run = UUID.randomUUID().toString();
    private volatile String token = "none";
    private volatile long renewedAt;
    private volatile boolean ending;

    Traffic(Demo demo) {
        this(demo, demo.address());
    }

    Traffic(Demo demo, String address) {
        this.address = address;
        this.demo = demo;
        Session manager = Session.of(demo, "participant");
        credentials = Session.page(manager.submit(
                manager.open("/companies/1/credentials"), "button:contains(Create)", Map.of("purpose", "Traffic")));
        renewToken();
        stream("/auctions/2/offers/GU_DEMO01", OFFER.formatted("EXISTING", "341.88"));
        stream("/auctions/2/offers/GU_DEMO02", OFFER.formatted("NEW", "10"));
        stream("/auctions/3/applications/GU_DEMO03", ANSWERS.replace("%s", ", \"maxOnTimeHours\": 2"));
        stream("/auctions/3/applications/GU_DEMO02", ANSWERS.replace("%s", ", \"runHourLimits\": []"));
    }

    void awaitMore(int count) {
        int wanted = receipts.size() + count;
        Demo.await("receipts come", () -> {
            streams.forEach(stream -> stream.getNow(null));
            return receipts.size() >= wanted;
        });
    }

    /** Every receipt has its record and its one audit event, and no record lacks a part. Returns how many there are. */
    int endAndCheck() {
        ending = true;
        streams.forEach(CompletableFuture::join);
        receipts.forEach(receipt ->
                assertThat(answered(() -> request(receipt.address())).body()).isEqualTo(receipt.json()));
        assertThat(demo.query("""
                select (select count(*) from offer_version) - (select count(*) from audit_event where action in ('SUBMIT_OFFER', 'WITHDRAW_OFFER'))
                union all select (select count(*) from submission where submitted_by = 'Traffic (API)')
                    - (select count(*) from audit_event where actor_name = 'Traffic (API)' and summary like 'Submitted version%%')
                union all select %d - count(*) from audit_event where actor_name = 'Traffic (API)' and summary like 'Submitted%%'
                """.formatted(receipts.size()))).containsExactly("0", "0", "0");
        assertThat(setbacks.keySet()).isSubsetOf(0, 503);
        assertThat(Demo.run(Demo.SCRIPT, "verify", "--audit", "--data", demo.data))
                .startsWith("0: The audit trail is whole");
        return receipts.size();
    }

    /** Its versions must come one by one, so none was lost and none made twice. */
    private void stream(String unit, String body) {
        streams.add(CompletableFuture.runAsync(
                () -> {
                    for (int last = 0; !ending; LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(250))) {
                        String json = body.formatted(100 + last % 800);
                        String key = run + unit + last;
                        HttpResponse<String> answer = answered(() -> request("/api/v1" + unit + "/submissions")
                                .header("Idempotency-Key", key)
                                .POST(HttpRequest.BodyPublishers.ofString(json)));
                        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(201);
                        String location =
                                answer.headers().firstValue("Location").orElseThrow();
                        int version = Integer.parseInt(location.replaceFirst(".*/", ""));
                        assertThat(last == 0 || version == last + 1)
                                .as("%s after %d", location, last)
                                .isTrue();
                        receipts.add(new Receipt(location, answer.body()));
                        last = version;
                    }
                },
                work -> new Thread(work).start()));
    }

    private HttpResponse<String> answered(Supplier<HttpRequest.Builder> request) {
        while (true) {
            // A token lasts five minutes, so a 401 is never deserved.
            if (System.nanoTime() - renewedAt > TimeUnit.MINUTES.toNanos(1)) {
                renewToken();
            }
            HttpResponse<String> answer = send(request.get());
            int status = answer == null ? 0 : answer.statusCode();
            if (status != 0 && status != 401 && status != 429 && status < 500) {
                return answer;
            }
            if (status != 429) {
                setbacks.merge(status, 1, Integer::sum);
            }

            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json");
    }

    private void renewToken() {
        HttpResponse<String> answer = send(HttpRequest.newBuilder(
                        URI.create(credentials.expectFirst("#token-address").text()))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("grant_type=client_credentials&client_id="
                        + credentials.expectFirst("#client-id").text() + "&client_secret="
                        + credentials.expectFirst("#client-secret").text())));
        if (answer != null && answer.statusCode() == 200) {
            renewedAt = System.nanoTime();
            token = answer.body().replaceFirst(".*\"access_token\":\"([^\"]*)\".*", "$1");
        }
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return Session.CLIENT
                .sendAsync(request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofString())
                .exceptionally(down -> null)
                .join();
    }
}
