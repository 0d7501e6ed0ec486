package io.headroom.web.platform.page;

/**
 * The address of one of Headroom's own pages. Only {@link Links} can make one, so a redirect, a task or a notification
 * cannot lead to a page that does not exist.
 */
public final class Link {
    private final String path;

    Link(String path) {
        this.path = path;
    }

    /** Returns this link with a query string, which must already be URL-encoded. */
    public Link withQuery(String query) {
        return new Link(path + "?" + query);
    }

    public String path() {
        return path;
    }

    /** Returns the path, so that a template can write the link directly. */
    @Override
    public String toString() {
        return path;
    }
}
