package io.headroom.web.registration.node;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;

/** The coast of Ireland and its largest towns, against which nodes are plotted. */
final class Island {
    record Spot(String name, BigDecimal latitude, BigDecimal longitude) {
        Spot(String name, String latitude, String longitude) {
            this(name, new BigDecimal(latitude), new BigDecimal(longitude));
        }
    }

    static final List<Spot> COAST = coast();

    static final List<Spot> TOWNS = List.of(
            new Spot("Dublin", "53.35", "-6.26"),
            new Spot("Belfast", "54.60", "-5.93"),
            new Spot("Cork", "51.90", "-8.47"),
            new Spot("Limerick", "52.66", "-8.63"),
            new Spot("Galway", "53.27", "-9.05"),
            new Spot("Waterford", "52.26", "-7.11"),
            new Spot("Sligo", "54.27", "-8.47"),
            new Spot("Athlone", "53.42", "-7.94"),
            new Spot("Omagh", "54.60", "-7.30"));

    private Island() {}

    private static List<Spot> coast() {
        try (InputStream in = requireNonNull(Island.class.getResourceAsStream("/coast.csv"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(",", -1))
                    .map(point -> new Spot("", point[1], point[0]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
