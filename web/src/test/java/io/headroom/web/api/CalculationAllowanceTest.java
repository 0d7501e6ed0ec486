package io.headroom.web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalculationAllowanceTest {
    @Test
    void anAddressThatAsksWithoutEndIsToldWhenToComeBackAndOthersAreServed() {
        CalculationAllowance allowance = new CalculationAllowance();
        IntStream.range(0, 250).forEach(request -> allowance.within("one", () -> request));

        Response refusal = catchThrowableOfType(
                        WebApplicationException.class,
                        () -> IntStream.range(0, 100_000).forEach(request -> allowance.within("one", () -> request)))
                .getResponse();

        assertThat(refusal.getStatus()).isEqualTo(429);
        assertThat(Integer.parseInt(refusal.getHeaderString("Retry-After"))).isPositive();
        assertThat(allowance.within("another", () -> "served")).isEqualTo("served");
    }
}
