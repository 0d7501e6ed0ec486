package io.headroom.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.testing.ApiContract;
import io.headroom.web.testing.Release;
import io.headroom.web.testing.Route;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks that a program written against a release still works. It compares the OpenAPI documents; {@link OpenApiTest}
 * and {@link ApiContract} check today's document against what is served.
 */
class ReleasedApiTest {
    @ParameterizedTest
    @MethodSource("io.headroom.web.testing.Release#all")
    void everyReleasedRouteIsStillServed(Release release) throws IOException {
        assertThat(Route.ALL.stream().map(route -> route.method() + " " + route.template()))
                .containsAll(Files.readAllLines(release.routes()));
    }

    @ParameterizedTest
    @MethodSource("io.headroom.web.testing.Release#all")
    void everyReleasedFieldIsStillInTheDocument(Release release) {
        assertThat(ApiCompatibility.breaks(ApiContract.read(release.openApi()), ApiContract.DOCUMENT))
                .isEmpty();
    }

    @Test
    void theComparisonNamesEachKindOfBreakAndAllowsAnAddition() {
        ObjectNode changed = ApiContract.DOCUMENT.deepCopy();
        changed.withObject("/paths").remove("/nodes");
        changed.withObject("/paths/~1register/get").remove("security");
        changed.withObject("/components/schemas/AuctionResult/properties").remove("welfare");
        changed.withObject("/components/schemas/AuctionResult/properties/added").put("type", "string");
        changed.withObject("/components/schemas/AuctionInput/properties/lotSeed")
                .put("type", "integer");
        changed.withArray("/components/schemas/AuctionInput/required").add("gbpPerEur");
        changed.withObject("/components/schemas/Notice/properties").remove("reasons");

        assertThat(ApiCompatibility.breaks(ApiContract.DOCUMENT, changed))
                .containsExactlyInAnyOrder(
                        "get /nodes is gone",
                        "get /auctions/{id}/notices 200.items[].reasons is gone",
                        "get /register now needs a token",
                        "post /calculations/auction 200.welfare is gone",
                        "post /calculations/auction request.lotSeed has another type",
                        "post /calculations/auction request.gbpPerEur is now required");
    }
}
