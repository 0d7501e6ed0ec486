package io.headroom.web.platform.error;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jspecify.annotations.Nullable;

/**
 * A posted form that was turned away, which the error page offers to send again unchanged. The form keeps its original
 * CSRF token, so a forged form gains nothing by being sent again.
 *
 * @param hadFile whether the form included a file, which cannot be put back in a page and must be chosen again
 */
public record FormToResend(List<Map.Entry<String, String>> fields, boolean multipart, boolean hadFile) {
    /**
     * Returns the form posted in the current request. Returns null if there is none, if htmx sent it, or if it has a
     * password, which is never written back into a page.
     */
    static @Nullable FormToResend current() {
        var request = CurrentRequestManager.get();
        FormData posted = request == null ? null : request.getFormData();
        if (request == null
                || posted == null
                || posted.contains("password")
                || request.serverRequest().getRequestHeader("HX-Request") != null) {
            return null;
        }
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        boolean hadFile = false;
        for (String name : posted) {
            for (var value : posted.get(name)) {
                if (!value.isFileItem()) {
                    fields.add(Map.entry(name, value.getValue()));
                }
                hadFile |= value.isFileItem()
                        && !requireNonNullElse(value.getFileName(), "").isEmpty();
            }
        }
        return new FormToResend(
                fields,
                String.valueOf(request.serverRequest().getRequestHeader("Content-Type"))
                        .startsWith("multipart/"),
                hadFile);
    }
}
