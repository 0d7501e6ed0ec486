package io.headroom.persistence.qualification.application;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.Pack;
import jakarta.persistence.Basic;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;

/**
 * The qualified capacity calculated from one set of answers. It also stores everything needed to repeat the
 * calculation: the answers, the pack, the version of the Code and the MW already awarded.
 */
@Entity
public class Assessment extends Stored {
    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST)
    private AnswerSet answerSet;

    @ManyToOne(fetch = FetchType.LAZY)
    private Pack pack;

    @Enumerated(EnumType.STRING)
    private CodeVersion codeVersion;

    private boolean alternativeProcess;
    private Megawatts awarded;

    @Embedded
    private Figures figures;

    @Basic(fetch = FetchType.LAZY)
    private String working;

    protected Assessment() {}

    public Assessment(
            Auction auction,
            Answers answers,
            boolean alternativeProcess,
            Megawatts awarded,
            Figures figures,
            String working) {
        this.answerSet = new AnswerSet(answers);
        this.pack = auction.initialPack();
        this.codeVersion = auction.codeVersion();
        this.alternativeProcess = alternativeProcess;
        this.awarded = awarded;
        this.figures = figures;
        this.working = working;
    }

    public Pack pack() {
        return pack;
    }

    public CodeVersion codeVersion() {
        return codeVersion;
    }

    public boolean alternativeProcess() {
        return alternativeProcess;
    }

    public Megawatts awarded() {
        return awarded;
    }

    public Figures figures() {
        return figures;
    }

    public String working() {
        return working;
    }

    public Answers answers() {
        return answerSet.answers();
    }

    /** Returns the unit's Existing Capacity, before and after de-rating. */
    public AwardedNew.Existing existing() {
        return new AwardedNew.Existing(answers().initialExisting(), figures.grossExisting());
    }
}
