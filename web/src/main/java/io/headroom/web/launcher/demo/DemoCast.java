package io.headroom.web.launcher.demo;

import static java.util.Objects.requireNonNull;

import io.headroom.core.derating.Size;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.registration.company.CreateCompany;
import io.headroom.web.registration.node.ChangeNodes;
import io.headroom.web.registration.plant.ConfirmPlant;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.registration.plant.RegisteredPlant;
import io.headroom.web.registration.unit.ChangeComponents;
import io.headroom.web.registration.unit.CombineUnits;
import io.headroom.web.registration.unit.RegisterUnit;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Registers the demo's users, companies, nodes and units, and supplies the actor for each demo user. */
@ApplicationScoped
class DemoCast {
    private static final String NORTHERN_NODES = "N";

    private final Companies companies;
    private final CreateCompany createCompany;
    private final ChangeNodes changeNodes;
    private final RegisterUnit registerUnit;
    private final ChangeComponents components;
    private final CombineUnits combineUnits;
    private final Accounts accounts;
    private final Units units;
    private final ConfirmPlant confirm;
    private final PlantRegister register;

    DemoCast(
            Companies companies,
            CreateCompany createCompany,
            ChangeNodes changeNodes,
            RegisterUnit registerUnit,
            ChangeComponents components,
            CombineUnits combineUnits,
            Accounts accounts,
            Units units,
            ConfirmPlant confirm,
            PlantRegister register) {
        this.companies = companies;
        this.createCompany = createCompany;
        this.changeNodes = changeNodes;
        this.registerUnit = registerUnit;
        this.components = components;
        this.combineUnits = combineUnits;
        this.accounts = accounts;
        this.units = units;
        this.confirm = confirm;
        this.register = register;
    }

    Actor actor(DemoLogin login) {
        return Actor.of(account(login));
    }

    Account account(DemoLogin login) {
        return accounts.withSubject(login.subject()).orElseThrow();
    }

    /**
     * Flushes and clears Hibernate's session. Hibernate checks every entity in the session at each flush, so without
     * this the time to load the demo would grow quadratically.
     */
    void forget() {
        companies.flush();
        companies.getEntityManager().clear();
    }

    Actor ownerOf(MarketUnit unit) {
        return actor(userOf(unit.company().name()));
    }

    private static DemoLogin userOf(String company) {
        if (company.startsWith("Alder")) {
            return DemoLogin.PARTICIPANT;
        }
        return company.startsWith("Birch") ? DemoLogin.PARTICIPANT2 : DemoLogin.AGENT;
    }

    void register(List<DemoPlant> plants) {
        // The realm file creates these logins in Keycloak, so they need no invitation.
        Stream.of(DemoLogin.values())
                .forEach(login -> accounts.persist(new Account(
                        login.subject(),
                        login.fullName(),
                        login.email(),
                        login.role().name(),
                        false)));
        Map<String, Long> nodeIds = new HashMap<>();
        DemoPlant.table("nodes.csv")
                .forEach(row -> nodeIds.put(
                        row.get("bus"),
                        changeNodes.add(
                                actor(DemoLogin.OPERATOR),
                                row.get("bus"),
                                new Node.Details(
                                        row.get("name"),
                                        null,
                                        row.get("jurisdiction"),
                                        new BigDecimal(row.get("lat")),
                                        new BigDecimal(row.get("lon"))))));
        Map<String, Long> companyIds = new HashMap<>();
        Set<Long> windFarms = new HashSet<>();
        for (DemoPlant unit : plants) {
            DemoLogin user = userOf(unit.company());
            long company = companyIds.computeIfAbsent(unit.company(), name -> found(name, user));
            Actor owner = actor(user);
            boolean clean = !unit.technology().combustion() && unit.kind() == UnitKind.GENERATOR;
            long id = registerUnit.run(
                    owner,
                    company,
                    unit.code(),
                    requireNonNull(unit.kind()),
                    new UnitDetails(
                            unit.name(),
                            requireNonNull(nodeIds.get(unit.node())),
                            unit.technology(),
                            clean,
                            unit.node().startsWith(NORTHERN_NODES) ? Currency.GBP : Currency.EUR,
                            unit.components().isEmpty() ? reference(unit) : null));
            unit.components()
                    .forEach(part -> components.add(
                            owner, id, new Component.Details(part.name(), reference(part), part.technology())));
            confirmSizes(units.findById(id), unit);
            if (user == DemoLogin.PARTICIPANT && unit.technology().variable()) {
                windFarms.add(id);
            }
            forget();
        }
        combineUnits.combine(actor(DemoLogin.PARTICIPANT), "CMU_DEMO01", "Alder Wind Group", windFarms);
    }

    /** Makes up a meter point that is the same on every load. */
    private static String reference(DemoPlant plant) {
        return "DEMO-" + Digest.of(plant.name()).substring(0, 8).toUpperCase(Locale.ROOT);
    }

    private void confirmSizes(Unit unit, DemoPlant described) {
        Map<PlantId, Size> sizes = new HashMap<>();
        for (RegisteredPlant plant : RegisteredPlant.of(unit)) {
            Stream.concat(Stream.of(described), described.components().stream())
                    .filter(built -> built.name().equals(plant.name())
                            && !built.existingMw().isEmpty())
                    .forEach(built -> sizes.put(
                            plant.id(),
                            new Size(
                                    Megawatts.of(built.existingMw()),
                                    built.onTime().isEmpty() ? null : new BigDecimal(built.onTime()),
                                    List.of(),
                                    null)));
        }
        if (!sizes.isEmpty()) {
            confirm.run(
                    actor(DemoLogin.OPERATOR),
                    unit.id(),
                    ConfirmPlant.revision(unit, register.of(Set.of(unit.id()))),
                    sizes,
                    "Its Grid Code test certificate (fictional).");
        }
    }

    private long found(String name, DemoLogin user) {
        long id = createCompany.run(actor(DemoLogin.ADMINISTRATOR), name + " (fictional)");
        account(user).join(companies.findById(id), user != DemoLogin.AGENT);
        return id;
    }
}
