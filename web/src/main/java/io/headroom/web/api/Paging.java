package io.headroom.web.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.error.Problem;
import io.headroom.web.platform.text.Json;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Page;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Reads the {@code page} and {@code size} parameters of an API request, and writes that page of a list as JSON. */
public class Paging {
    private static final int USUAL_SIZE = 100;
    private static final int MOST_SIZE = 500;

    /** One page of a list. {@code next} is the address of the next page, if there is one. */
    record Listed(
            List<?> items,
            int page,
            int size,
            long total,
            @Nullable String next) {}

    @RestQuery
    @Nullable
    String page;

    @RestQuery
    @Nullable
    String size;

    @Context
    @Nullable
    UriInfo address;

    private String accepted = "page|size|search|year";

    /** Accepts one more parameter, which the route reads itself. */
    Paging taking(String name) {
        accepted += "|" + name;
        return this;
    }

    <T> String of(List<T> all, Function<T, ?> view) {
        return write(
                all.stream()
                        .skip((page() - 1L) * size())
                        .limit(size())
                        .map(view)
                        .toList(),
                all.size());
    }

    <T> String of(PanacheQuery<T> query, Function<T, ?> view) {
        return write(
                query.page(Page.of(page() - 1, size())).list().stream()
                        .map(view)
                        .toList(),
                query.count());
    }

    private String write(List<?> items, long total) {
        for (String name : requireNonNull(address).getQueryParameters().keySet()) {
            if (!name.matches(accepted)) {
                throw new WebApplicationException(
                        Problem.of(400, new Refusal(name, "There is no such parameter. See /api-reference")));
            }
        }
        URI next = requireNonNull(address)
                .getRequestUriBuilder()
                .replaceQueryParam("page", page() + 1)
                .build();
        return Json.write(new Listed(
                items,
                page(),
                size(),
                total,
                (long) page() * size() < total ? next.getRawPath() + "?" + next.getRawQuery() : null));
    }

    private int page() {
        return parameter("page", page, 1, 1_000_000);
    }

    private int size() {
        return parameter("size", size, USUAL_SIZE, MOST_SIZE);
    }

    private static int parameter(String name, @Nullable String given, int usual, int most) {
        String text = requireNonNullElse(given, "" + usual);
        if (!text.matches("[1-9]\\d{0,6}") || Integer.parseInt(text) > most) {
            throw new WebApplicationException(
                    Problem.of(400, new Refusal(name, "The " + name + " must be a whole number from 1 to " + most)));
        }
        return Integer.parseInt(text);
    }
}
