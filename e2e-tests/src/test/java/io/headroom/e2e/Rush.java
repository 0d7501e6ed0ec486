package io.headroom.e2e;

import static io.headroom.e2e.Timed.describe;
import static io.headroom.e2e.Timed.pause;
import static io.headroom.e2e.Timed.time;
import static io.headroom.e2e.Timed.together;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The last seconds before the gate of the demo's second auction closes. Each user offers for one unit. */
final class Rush {
    private static final int RETRYING = 6;
    private final Demo demo;
    private final List<Session> users;
    private final List<String[]> units;

    /** Each unit is the id of its application, and of its company. */
    Rush(Demo demo, List<Session> users, List<String[]> units) {
        this.demo = demo;
        this.users = users;
        this.units = units;
    }

    /** Each has checked an offer, and presses Submit at a random moment of ten seconds. The time runs until the receipt's page has come. */
    List<Timed> round() {
        List<Document> checked = IntStream.range(0, users.size())
                .mapToObj(i -> Session.page(users.get(i)
                        .submit(
                                users.get(i).open("/offers/" + units.get(i)[0]),
                                "button:contains(Check the offer)",
                                Map.of())))
                .toList();
        int before = demo.query("select 1 from offer_version").size();
        List<Timed> times = together(users.size(), (i, taken) -> {
            pause(new Random(i * 7919L).nextInt(10_000));
            taken.add(time("", () -> {
                HttpResponse<String> receipt =
                        users.get(i).submit(checked.get(i), "button:contains(Submit the offer)", Map.of());
                assertThat(receipt.statusCode() + " " + receipt.uri().getPath())
                        .matches("200 /offers/\\d+/receipts/\\d+");
            }));
        });
        assertThat(demo.query("select 1 from offer_version")).hasSize(before + users.size());
        return times;
    }

    /**
     * Goes on, round after round, for as long as the uploader's largest file is being saved. The uploader sends it again every second from
     * several windows, and the regulator meanwhile extends the gates of both auctions.
     */
    void besideTheLargestUpload(Session uploader) throws IOException {
        Session.page(confirm(uploader, preview(uploader, "/units/upload", MadeUpFleet.largestPortfolio())));
        Document preview = preview(uploader, "/auctions/3/applications/upload", MadeUpFleet.largestApplications());
        Session regulator = Session.of(demo, "regulator");
        extend(regulator, 2);

        CompletableFuture<Timed> upload = later(
                0,
                () -> time(
                        "",
                        () -> assertThat(
                                        Session.page(confirm(uploader, preview)).text())
                                .contains("%,d applications were submitted".formatted(MadeUpFleet.LARGEST_UNITS))));
        Map<Integer, Integer> retries = new ConcurrentHashMap<>();
        CompletableFuture<?> retrying = later(
                1_000,
                () -> together(RETRYING, (i, unused) -> {
                    for (; !upload.isDone(); pause(1_000)) {
                        retries.merge(confirm(uploader, preview).statusCode(), 1, Integer::sum);
                    }
                }));
        CompletableFuture<List<Timed>> extensions =
                later(12_000, () -> List.of(extend(regulator, 2), extend(regulator, 3)));
        List<Timed> offers = new ArrayList<>();
        while (!upload.isDone()) {
            offers.addAll(round());
        }
        retrying.join();
        System.out.printf(
                "Offers beside the largest upload: %s%n  The upload took %d ms, and its retries got %s. Extending the two gates took %s ms%n",
                describe(offers),
                upload.join().millis(),
                retries,
                extensions.join().stream().map(Timed::millis).toList());
        assertThat(
                        demo.query(
                                "select 1 from submission s join application a on a.id = s.application_id join market_unit m on m.id = a.market_unit_id where m.code like 'AG\\_%'"))
                .hasSize(MadeUpFleet.LARGEST_UNITS);
    }

    private static Document preview(Session uploader, String page, Path file) throws IOException {
        return Session.page(uploader.submit(
                uploader.open(page),
                "button:contains(Preview)",
                Map.of("pasted", Files.readString(file), "then", "submit")));
    }

    private static HttpResponse<String> confirm(Session uploader, Document preview) {
        return uploader.submit(preview, "button[value=confirm]", Map.of());
    }

    private static Timed extend(Session regulator, int auction) {
        Document form = regulator.open("/auctions/" + auction + "/timetable/amend");
        Element field = form.expectFirst("input[name=GATE_CLOSURE.time]");
        return time(
                "",
                () -> assertThat(Session.page(regulator.submit(
                                        form,
                                        "button:contains(Publish the new timetable)",
                                        Map.of(
                                                field.attr("name"),
                                                LocalTime.parse(field.val())
                                                        .plusMinutes(1)
                                                        .toString(),
                                                "onHoliday",
                                                "yes",
                                                "reason",
                                                "More time")))
                                .text())
                        .contains("The timetable is amended"));
    }

    private static <T> CompletableFuture<T> later(int millis, Supplier<T> work) {
        return CompletableFuture.supplyAsync(
                work,
                CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, task -> new Thread(task).start()));
    }
}
