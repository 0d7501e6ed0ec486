package io.headroom.web.qualification.application;

import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.quarkus.qute.TemplateExtension;

/** The link to a concern. Templates write it as {@code concern.path}. */
@TemplateExtension
public final class ConcernLinks {
    private ConcernLinks() {}

    public static Link path(Concern concern) {
        return Links.concern(concern.application().id(), concern.number());
    }
}
