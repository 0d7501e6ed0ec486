package io.headroom.web.delivery.award;

import io.headroom.persistence.clearing.award.AwardKey;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import org.jboss.resteasy.reactive.RestPath;

/** Reads an award's address. {@code application} is the id of the application that won it, or "past-" and a number if it is imported. */
public class AwardAddress {
    public static final String PATH = "delivery/{id}/awards/{application}/{pair}";

    @RestPath
    long id;

    @RestPath
    String application = "";

    @RestPath
    int pair;

    public AwardRef ref(Form form) {
        return new AwardRef(id, new AwardKey(application, pair), form.revision());
    }

    /** Loads the award for a page, and gives the form its revision. */
    public AwardView view(Projects projects, Viewer viewer, Action action, Form form) {
        Project project = projects.read(viewer.actor(), action, id);
        form.revision(project.revision());
        return AwardView.of(project, project.award(new AwardKey(application, pair)), viewer.now());
    }
}
