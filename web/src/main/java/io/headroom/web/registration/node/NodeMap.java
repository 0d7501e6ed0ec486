package io.headroom.web.registration.node;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.registration.node.Node;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map of nodes, plotted by their coordinates with a colour and a shape for each group, such as an area. It needs no
 * external map service.
 */
public record NodeMap(int height, List<Dot> dots, List<Dot> legend, int unplotted, String coast, List<Dot> towns) {
    public static final int WIDTH = 440;
    private static final int MOST_HEIGHT = 600;
    private static final int MARGIN = 14;
    private static final List<String> COLOURS =
            List.of("#0b5563", "#c25e00", "#5b3f9e", "#1d70b8", "#a8235a", "#3f6b12");
    private static final List<String> SHAPES = List.of(
            "M0-4a4 4 0 100 8 4 4 0 100-8z",
            "M-3.5-3.5h7v7h-7z",
            "M0-5l5 8.500h-10z",
            "M0-5l5 5-5 5-5-5z",
            "M0 5l5-8.500h-10z");
    private static final String UNGROUPED = "In no area";

    /** A node to plot. The group is null if the node is in no group. */
    public record Place(
            String code,
            String name,
            @Nullable BigDecimal latitude,
            @Nullable BigDecimal longitude,
            @Nullable String group) {
        public static Place of(Node node, @Nullable String group) {
            return new Place(
                    node.code(),
                    node.name(),
                    node.details().latitude(),
                    node.details().longitude(),
                    group);
        }
    }

    public record Dot(String code, String label, long x, long y, String colour, String shape) {}

    public static NodeMap of(List<Place> all, List<String> groups) {
        List<Place> places = all.stream()
                .filter(place -> place.latitude() != null && place.longitude() != null)
                .toList();
        List<Island.Spot> extent = Stream.concat(
                        Island.COAST.stream(),
                        places.stream()
                                .map(place -> new Island.Spot(
                                        "", requireNonNull(place.latitude()), requireNonNull(place.longitude()))))
                .toList();
        var north = extent.stream()
                .mapToDouble(spot -> spot.latitude().doubleValue())
                .summaryStatistics();
        var east = extent.stream()
                .mapToDouble(spot -> spot.longitude().doubleValue())
                .summaryStatistics();
        // A degree of longitude is shorter than one of latitude, by the cosine of the latitude.
        double squeeze = Math.cos(Math.toRadians(north.getAverage()));
        double tall = north.getMax() - north.getMin();
        double scale = Math.min(
                (WIDTH - 2.0 * MARGIN) / ((east.getMax() - east.getMin()) * squeeze),
                (MOST_HEIGHT - 2.0 * MARGIN) / tall);
        ToDoubleFunction<BigDecimal> x =
                longitude -> MARGIN + (longitude.doubleValue() - east.getMin()) * squeeze * scale;
        ToDoubleFunction<BigDecimal> y = latitude -> MARGIN + (north.getMax() - latitude.doubleValue()) * scale;
        Function<Island.Spot, Dot> plotted =
                spot -> dot("", spot.name(), -1, x.applyAsDouble(spot.longitude()), y.applyAsDouble(spot.latitude()));
        List<Dot> dots = places.stream()
                .sorted(Comparator.comparingInt(place -> indexOf(groups, place.group())))
                .map(place -> dot(
                        place.code(),
                        place.name() + (place.group() == null ? "" : ": " + place.group()),
                        indexOf(groups, place.group()),
                        x.applyAsDouble(requireNonNull(place.longitude())),
                        y.applyAsDouble(requireNonNull(place.latitude()))))
                .toList();
        List<Dot> legend = places.stream()
                .mapToInt(place -> indexOf(groups, place.group()))
                .distinct()
                .sorted()
                .mapToObj(index -> dot("", index < 0 ? UNGROUPED : groups.get(index), index, 0, 0))
                .toList();
        return new NodeMap(
                (int) (tall * scale) + 2 * MARGIN,
                dots,
                groups.isEmpty() ? List.of() : legend,
                all.size() - places.size(),
                Island.COAST.stream()
                        .map(plotted)
                        .map(point -> point.x() + "," + point.y())
                        .collect(Collectors.joining(" ")),
                Island.TOWNS.stream().map(plotted).toList());
    }

    public int width() {
        return WIDTH;
    }

    private static int indexOf(List<String> groups, @Nullable String group) {
        return group == null ? -1 : groups.indexOf(group);
    }

    private static Dot dot(String code, String label, int group, double x, double y) {
        return new Dot(
                code,
                label,
                Math.round(x),
                Math.round(y),
                group < 0 ? "#8a9296" : COLOURS.get(group % COLOURS.size()),
                group < 0 ? "M0-2.500a2.500 2.500 0 100 5 2.500 2.500 0 100-5z" : SHAPES.get(group % SHAPES.size()));
    }
}
