package io.headroom.web.qualification.exceptionrequest;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.quantity.Limits;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionKind;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRequest;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRuling;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The requests and rulings on one kind of exception for one application, newest first.
 *
 * @param terms the auction's terms in the latest pack, whose price caps bound a unit-specific cap
 */
public record ExceptionFile(
        Application application,
        ExceptionKind kind,
        AuctionTerms terms,
        int longestExistingYears,
        List<ExceptionRequest> requests,
        List<ExceptionRuling> rulings) {
    /** A request or a ruling, as a line of the file's history. */
    public record Paper(Instant at, String by, String summary, String reasons) {}

    public Link path() {
        return Links.exceptionRequest(application.id(), kind.slug());
    }

    public String revision() {
        // A ruling is on the MW that the regulator saw, so a new version of the application counts too.
        Submission last = application.submission();
        return requests.size() + ":" + rulings.size() + (last == null || last.number() == 1 ? "" : ":" + last.number());
    }

    public @Nullable ExceptionRequest pending() {
        return requests.stream()
                .limit(1)
                .filter(request ->
                        rulings.stream().noneMatch(ruling -> Objects.equals(ruling.requestId(), request.id())))
                .findFirst()
                .orElse(null);
    }

    /** Returns why the exception cannot be asked for or granted, or null if it can. */
    public @Nullable String obstacle() {
        if (!application.status().isLive()) {
            return "The unit has no submitted application";
        }
        Answers answers = application.submittedAnswers();
        if (kind == ExceptionKind.DURATION || kind == ExceptionKind.EXEMPTION) {
            return answers.statesNewCapacity()
                            || (kind == ExceptionKind.EXEMPTION
                                    && application.grants().existingYears() > 1)
                    ? null
                    : "The application has no New Capacity";
        }
        if (kind == ExceptionKind.EXISTING_DURATION && longestExistingYears == 1) {
            return "This auction awards Existing Capacity for one year only";
        }
        if (kind == ExceptionKind.PRICE_CAP && answers.isDemandSide()) {
            return "A Demand Side Unit may already offer up to the Auction Price Cap";
        }
        return answers.plants().stream().anyMatch(plant -> plant.holding().statesExisting())
                ? null
                : "The application has no Existing Capacity";
    }

    public String inForce() {
        if (!rulings.isEmpty()) {
            return rulings.get(0).outcome();
        }
        return kind == ExceptionKind.DURATION && application.status().isLive()
                ? "No ruling. The duration in the final decision applies, and the application seeks "
                        + Formats.of(application.submittedAnswers().durationYears(), "year")
                : "No ruling. " + kind.ifRefused();
    }

    public List<Paper> papers() {
        return Stream.concat(
                        rulings.stream()
                                .map(ruling -> new Paper(
                                        ruling.ruledAt(),
                                        ruling.ruledBy(),
                                        ruling.outcome(),
                                        ruling.grant().reasons())),
                        requests.stream()
                                .map(request -> new Paper(
                                        request.askedAt(),
                                        request.askedBy(),
                                        "Asked for " + request.asked(),
                                        request.reasons())))
                .sorted(Comparator.comparing(Paper::at).reversed())
                .toList();
    }

    /**
     * Refuses an exception that the application cannot have, or an amount that is too low to be an exception or is
     * above the maximum.
     */
    void check(@Nullable BigDecimal amount) {
        String obstacle = obstacle();
        if (obstacle != null) {
            throw new Refusal("", obstacle);
        }
        if (kind == ExceptionKind.PRICE_CAP
                && (requireNonNull(amount).compareTo(terms.existingCapacityPriceCap()) <= 0
                        || amount.compareTo(terms.auctionPriceCap()) > 0)) {
            throw new Refusal(
                    "amount",
                    "The cap must be above the Existing Capacity Price Cap of "
                            + Formats.euro(terms.existingCapacityPriceCap())
                            + ", and no more than the Auction Price Cap of " + Formats.euro(terms.auctionPriceCap()));
        }
        int longest = kind == ExceptionKind.DURATION ? Limits.YEARS : longestExistingYears;
        if (kind.hasAmount()
                && kind != ExceptionKind.PRICE_CAP
                && (requireNonNull(amount).intValue() < 2 || amount.intValue() > longest)) {
            throw new Refusal("amount", "A multi-year duration must be from 2 to " + longest + " years");
        }
    }
}
