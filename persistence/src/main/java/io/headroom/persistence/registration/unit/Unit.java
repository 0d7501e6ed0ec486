package io.headroom.persistence.registration.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Currency;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.registration.node.Node;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A unit that a company has registered: a Generator Unit, Interconnector, Demand Side Unit or Aggregated Generator
 * Unit, connected at one node. It takes part in auctions through its {@link MarketUnit}.
 */
@Entity
public class Unit extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private Company company;

    @ManyToOne(fetch = FetchType.LAZY)
    private MarketUnit marketUnit;

    private String code;

    @Enumerated(EnumType.STRING)
    private UnitKind kind;

    private String name;

    @ManyToOne(fetch = FetchType.LAZY)
    private Node node;

    @Embedded
    private Technology technology;

    private boolean clean;

    @Enumerated(EnumType.STRING)
    private Currency currency;

    private @Nullable String reference;
    private boolean changeWaiting;
    private int revision;

    @OneToMany(
            mappedBy = "unit",
            cascade = {CascadeType.PERSIST, CascadeType.REMOVE})
    @OrderBy("id")
    private List<Component> components = new ArrayList<>();

    protected Unit() {}

    private Unit(MarketUnit own, UnitKind kind, UnitDetails details, Node node) {
        this.company = own.company();
        this.marketUnit = own;
        this.code = own.code();
        this.kind = kind;
        this.name = details.name();
        this.node = node;
        this.technology = details.technology();
        this.clean = details.clean();
        this.currency = details.currency();
        this.reference = details.reference();
    }

    public static Unit alone(MarketUnit own, UnitKind kind, UnitDetails details, Node node) {
        Unit unit = new Unit(own, kind, details, node);
        own.add(unit);
        return unit;
    }

    public Company company() {
        return company;
    }

    public MarketUnit marketUnit() {
        return marketUnit;
    }

    public String code() {
        return code;
    }

    public UnitKind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public Node node() {
        return node;
    }

    public Technology technology() {
        return technology;
    }

    public boolean clean() {
        return clean;
    }

    public Currency currency() {
        return currency;
    }

    /** Returns the unit's connection point or meter point, which identifies its plant. */
    public @Nullable String reference() {
        return reference;
    }

    /** Whether some of the unit's details are only requested, and wait for the operator's approval. */
    public boolean changeWaiting() {
        return changeWaiting;
    }

    public int revision() {
        return revision;
    }

    public String label() {
        return name + " (" + code + ")";
    }

    public boolean isCombined() {
        return !marketUnit.code().equals(code);
    }

    public boolean hasComponents() {
        return kind == UnitKind.AGGREGATED || kind == UnitKind.DEMAND_SIDE;
    }

    public String componentNoun() {
        return kind == UnitKind.AGGREGATED ? "generator" : "Demand Site";
    }

    public List<Component> components() {
        return components.stream().filter(component -> !component.removed()).toList();
    }

    /** Finds a generator or site, even one that has been removed. */
    public Optional<Component> component(long id) {
        return components.stream().filter(component -> component.id() == id).findFirst();
    }

    public UnitDetails details() {
        return new UnitDetails(name, node.id(), technology, clean, currency, reference);
    }

    public void change(UnitDetails details, Node at) {
        name = details.name();
        node = at;
        technology = details.technology();
        clean = details.clean();
        currency = details.currency();
        reference = details.reference();
        revision++;
    }

    /** Undoes every change that needs approval. {@code at} must be the approved node. */
    public void restore(Configuration approved, Node at) {
        change(
                new UnitDetails(
                        name,
                        at.id(),
                        approved.technology(),
                        clean,
                        approved.currency(),
                        approved.reference() == null ? reference : approved.reference()),
                at);
        for (Component component : components) {
            approved.part(component.id())
                    .ifPresent(part -> component.change(new Component.Details(
                            component.details().name(),
                            part.reference() == null ? component.details().reference() : part.reference(),
                            part.technology())));
            if (kind == UnitKind.AGGREGATED) {
                component.setRemoved(approved.part(component.id()).isEmpty());
            }
        }
        changeWaiting = false;
    }

    public void sellTo(Company buyer) {
        company = buyer;
        revision++;
    }

    public void setChangeWaiting(boolean waiting) {
        changeWaiting = waiting;
    }

    public void join(MarketUnit other) {
        marketUnit.remove(this);
        marketUnit = other;
        other.add(this);
    }

    public void add(Component.Details details) {
        components.add(new Component(this, details));
    }
}
