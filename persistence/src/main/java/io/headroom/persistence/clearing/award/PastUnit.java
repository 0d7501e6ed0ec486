package io.headroom.persistence.clearing.award;

import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.AnswerSet;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A Capacity Market Unit in a past auction, with the figures that it qualified with if those were imported. It stands where an application does for Headroom's own awards. */
@Entity
public class PastUnit extends Stored {
    /** The de-rated figures of one unit or generator. */
    @Embeddable
    public record DeRated(Megawatts grossExisting, Megawatts grossTotal, BigDecimal increaseTolerance) {}

    @ManyToOne(fetch = FetchType.LAZY)
    private PastAuction auction;

    @ManyToOne(fetch = FetchType.LAZY)
    private MarketUnit marketUnit;

    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST)
    private @Nullable AnswerSet sizes;

    @ElementCollection
    @CollectionTable(name = "past_figure", joinColumns = @JoinColumn(name = "past_unit_id"))
    @OrderColumn(name = "position")
    private List<DeRated> figures = new ArrayList<>();

    protected PastUnit() {}

    public PastUnit(PastAuction auction, MarketUnit marketUnit) {
        this.auction = auction;
        this.marketUnit = marketUnit;
    }

    public PastAuction auction() {
        return auction;
    }

    public MarketUnit marketUnit() {
        return marketUnit;
    }

    public Optional<Answers> sizes() {
        return Optional.ofNullable(sizes).map(AnswerSet::answers);
    }

    /** Returns the figures of each answer in {@link #sizes}, in the same order. */
    public List<DeRated> figures() {
        return List.copyOf(figures);
    }

    public void qualified(Answers given, List<DeRated> deRated) {
        sizes = new AnswerSet(given);
        figures.addAll(deRated);
    }

    Optional<RegisterEntry.WonWith> wonWith() {
        return sizes().map(answers -> new RegisterEntry.WonWith(
                new AwardedNew.Existing(answers.initialExisting(), sum(DeRated::grossExisting)),
                sum(DeRated::grossTotal)));
    }

    private Megawatts sum(Function<DeRated, Megawatts> figure) {
        return figures.stream().map(figure).reduce(Megawatts.ZERO, Megawatts::plus);
    }
}
