package io.headroom.web.platform.form;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LargeFormTest extends Market {
    /** An operator's substitution for 200 generators has about 4,600 fields. */
    @Test
    void aFormOfThousandsOfFieldsIsReadWhole() {
        String name = uniqueName() + " Ó & + %20 = ;";
        Map<String, String> fields = new LinkedHashMap<>();
        IntStream.range(0, 6_000).forEach(i -> fields.put("unused" + i, i % 2 == 0 ? "" : "1"));
        fields.putAll(Map.of("code", uniqueName(), "name", name));

        assertThat(operator.forge("/nodes/new", fields).ok().text()).contains("Added", name);
    }

    @Test
    void aFormThatCannotBeDecodedIsTheSendersFault() throws IOException, InterruptedException {
        for (String body : List.of("name=100%", "name=%zz&code=1", "%=1")) {
            HttpResponse<String> answer = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .build()
                    .send(
                            HttpRequest.newBuilder(site.resolve("/nodes/new"))
                                    .header("Content-Type", "application/x-www-form-urlencoded")
                                    .POST(HttpRequest.BodyPublishers.ofString(body))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());

            assertThat(answer.statusCode()).as(body + answer.body()).isEqualTo(400);
        }
    }
}
