package io.headroom.web.application;

import io.headroom.persistence.concern.Concern;
import io.headroom.web.page.Link;
import io.headroom.web.page.Links;
import io.quarkus.qute.TemplateExtension;

/** The link to a concern. Templates write it as {@code concern.path}. */
@TemplateExtension
public final class ConcernLinks {
    private ConcernLinks() {}

    public static Link path(Concern concern) {
        return Links.concern(concern.application().id(), concern.number());
    }
}
