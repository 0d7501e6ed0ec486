package io.headroom.web.platform.page;

import io.headroom.core.working.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Page;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One page of a long list. Pages are numbered from one. */
public record Paged<T>(List<T> items, long total, int number, int pages) {
    /** The page number that asks for every row, for an export. */
    public static final int ALL = -1;

    private static final int SIZE = 25;
    private static final int MOST_AT_ONCE = 20_000;

    /** Returns the requested page, or the nearest page if the number is out of range. */
    public static <T> Paged<T> of(PanacheQuery<T> query, int asked) {
        if (asked == ALL && query.count() > MOST_AT_ONCE) {
            throw new Refusal("", "A file can hold at most 20,000 rows. Narrow the search, and export it in parts");
        }
        return of(query, asked, asked == ALL ? MOST_AT_ONCE : SIZE);
    }

    public static <T> Paged<T> of(PanacheQuery<T> query, int asked, int size) {
        return of(
                query.count(),
                asked,
                size,
                number -> query.page(Page.of(number - 1, size)).list());
    }

    /** Pages a list that is already loaded. */
    public static <T> Paged<T> of(List<T> all, int asked, int size) {
        int shown = asked == ALL ? MOST_AT_ONCE : size;
        return of(
                all.size(),
                asked,
                shown,
                number -> all.subList((number - 1) * shown, Math.min(all.size(), number * shown)));
    }

    private static <T> Paged<T> of(long total, int asked, int size, IntFunction<List<T>> items) {
        int pages = (int) Math.max(1, (total + size - 1) / size);
        int number = Math.max(1, Math.min(asked, pages));
        return new Paged<>(items.apply(number), total, number, pages);
    }

    /** Returns the page numbers to link to: the first, the last, and those within two of the current page. */
    public List<Integer> nearby() {
        return IntStream.rangeClosed(1, pages)
                .filter(page -> page == 1 || page == pages || Math.abs(page - number) <= 2)
                .boxed()
                .toList();
    }

    public boolean hasOthers() {
        return pages > 1;
    }

    public boolean followsGap(int page) {
        return page > 1 && !nearby().contains(page - 1);
    }

    public int previous() {
        return number - 1;
    }

    public int next() {
        return number + 1;
    }
}
