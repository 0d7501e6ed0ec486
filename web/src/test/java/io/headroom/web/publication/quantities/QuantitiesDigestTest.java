package io.headroom.web.publication.quantities;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.constraint.Adjustment;
import io.headroom.core.constraint.Constraint;
import io.headroom.core.constraint.Constraints;
import io.headroom.core.constraint.Contribution;
import io.headroom.core.quantity.Megawatts;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuantitiesDigestTest {
    /** The expected text is the one that the release e0555bf digests for these inputs. */
    @Test
    void theDigestedTextNeverChanges() {
        Constraints inputs = new Constraints(
                CodeVersion.CMC_03_25,
                List.of(
                        new Constraint(
                                "Ireland",
                                null,
                                List.of("R01", "D01"),
                                Megawatts.of("5200"),
                                Megawatts.of("1234567.5"),
                                Megawatts.of("0.001"),
                                Adjustment.NONE),
                        new Constraint(
                                "Dublin",
                                "Ireland",
                                List.of("D01"),
                                Megawatts.ZERO,
                                null,
                                Megawatts.of("999.999"),
                                new Adjustment(Megawatts.of("-1000"), null))),
                List.of(new Contribution("GU_1", "D01", Megawatts.of("89.2"), Megawatts.of("1000"), Megawatts.ZERO)));

        assertThat(QuantitiesDigest.text(inputs))
                .isEqualTo(
                        "Constraints[version=CMC_03_25, constraints=["
                                + "Constraint[name=Ireland, within=null, nodes=[R01, D01], minimum=5,200.000, maximum=1,234,567.500, "
                                + "nonParticipating=0.001, adjustment=Adjustment[required=null, maximum=null]], "
                                + "Constraint[name=Dublin, within=Ireland, nodes=[D01], minimum=0.000, maximum=null, "
                                + "nonParticipating=999.999, adjustment=Adjustment[required=-1,000.000, maximum=null]]], "
                                + "units=[Contribution[id=GU_1, node=D01, grossExisting=89.200, grossTotal=1,000.000, awarded=0.000]]]");
    }
}
