package io.headroom.web.platform.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SealTest {
    private static final String KEY = "ab".repeat(32);
    private final Seal seal = new Seal(KEY);

    @Test
    void aValueOpensOnlyWithItsKeyInItsPlaceAndUnchanged() {
        byte[] sealed = seal.close("O-1", "{\"name\":\"Fuinseóg\"}");
        assertThat(new Seal(KEY).open("O-1", sealed)).isEqualTo("{\"name\":\"Fuinseóg\"}");
        assertThatThrownBy(() -> new Seal("cd".repeat(32)).open("O-1", sealed))
                .hasMessageContaining("does not fit O-1");
        assertThatThrownBy(() -> seal.open("O-2", sealed)).hasMessageContaining("does not fit O-2");
        sealed[20] ^= 1;
        assertThatThrownBy(() -> seal.open("O-1", sealed)).hasMessageContaining("does not fit O-1");
    }

    @Test
    void neitherLengthNorRepetitionShows() {
        assertThat(seal.close("O-1", "1"))
                .hasSameSizeAs(seal.close("O-1", "1".repeat(3000)))
                .isNotEqualTo(seal.close("O-1", "1"));
    }

    /** The expected value is HMAC-SHA256 of "request", under the HMAC-SHA256 of "fingerprint" with the key. Stored fingerprints rest on it. */
    @Test
    void aFingerprintIsAsItWasReleased() {
        assertThat(seal.fingerprint("request"))
                .isEqualTo("b6df1c7130f39b4d6a11bc0f1e07fc10783eefec9d5482d244f29e0a5978e046");
    }

    @Test
    void aShortKeyIsRefused() {
        assertThatThrownBy(() -> new Seal("abcd")).hasMessage("The offer key must be 64 hexadecimal digits");
    }
}
