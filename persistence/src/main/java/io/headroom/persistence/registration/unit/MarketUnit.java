package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.List;

/**
 * A registered Capacity Market Unit: the unit, or combination of units, that applies, offers and holds awards. Every
 * {@link Unit} has its own Capacity Market Unit with the same ID, which is empty while the unit is combined with
 * others.
 */
@Entity
public class MarketUnit extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private Company company;

    private String code;
    private String name;

    @OneToMany(mappedBy = "marketUnit")
    @OrderBy("code")
    private List<Unit> units = new ArrayList<>();

    protected MarketUnit() {}

    public MarketUnit(Company company, String code, String name) {
        this.company = company;
        this.code = code;
        this.name = name;
    }

    public Company company() {
        return company;
    }

    public String code() {
        return code;
    }

    public String name() {
        return name;
    }

    public String label() {
        return name + " (" + code + ")";
    }

    public List<Unit> units() {
        return List.copyOf(units);
    }

    /**
     * Whether this contains at least one unit, and every aggregated or demand side unit in it has a generator or a
     * Demand Site.
     */
    public boolean hasPlant() {
        return !units.isEmpty()
                && units.stream()
                        .noneMatch(unit ->
                                unit.hasComponents() && unit.components().isEmpty());
    }

    public void sellTo(Company buyer) {
        company = buyer;
    }

    public void rename(String to) {
        name = to;
    }

    void add(Unit unit) {
        units.add(unit);
    }

    void remove(Unit unit) {
        units.removeIf(held -> held.code().equals(unit.code()));
    }
}
