package io.headroom.web.qualification.application;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Link;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Addresses a notification to the people behind an application: its company, or the operator who handles it. */
public final class ApplicationNotifications {
    private ApplicationNotifications() {}

    /** Goes once to each company that has one of these applications. */
    public static Notification toApplicants(List<Application> applications, String title, Link link) {
        Map<Long, Company> companies = new TreeMap<>();
        applications.stream()
                .map(application -> application.marketUnit().company())
                .forEach(company -> companies.put(company.id(), company));
        return Notification.toCompanies(companies.values(), title, link);
    }

    /** Goes to the operator to whom the application is assigned, or else to every operator who may handle it. */
    public static Notification toHandler(Application application, String title, Link link) {
        Account assignee = application.assignee();
        return (assignee == null
                        ? Notification.toRole(Role.OPERATOR, title, link)
                        : Notification.toUser(assignee, title, link))
                .except(operator -> application.bars(operator.subject()));
    }
}
