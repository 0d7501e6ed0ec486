package io.headroom.web.qualification.portfolio;

import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.platform.upload.Identifier;
import io.headroom.web.registration.unit.Registration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Warns where an upload would give plant the name or the meter point that other plant of the same user has. */
final class Twins {
    /** By name or meter point: who had it first. */
    private final Map<String, String> holders = new HashMap<>();

    Twins(Collection<Unit> registered) {
        registered.stream()
                .sorted(Comparator.comparing(Unit::code))
                .map(Registration::of)
                .forEach(this::of);
    }

    List<String> of(Registration unit) {
        List<String> warnings = new ArrayList<>();
        claim("name", unit.details().name(), unit.code(), warnings);
        Set<String> own = new HashSet<>();
        Stream.concat(
                        Stream.ofNullable(unit.details().reference()),
                        unit.parts().stream().flatMap(part -> Stream.ofNullable(part.reference())))
                .forEach(meter -> {
                    claim("meter point", meter, unit.code(), warnings);
                    if (!own.add(Identifier.loose(meter))
                            && !meter.equals(unit.details().reference())) {
                        warnings.add("It has the meter point " + meter + " twice, apart from zeros or punctuation.");
                    }
                });
        return warnings;
    }

    private void claim(String what, String text, String code, List<String> warnings) {
        String holder = holders.putIfAbsent(what + Identifier.loose(text), code);
        if (holder != null && !holder.equals(code)) {
            warnings.add(holder + " also has the " + what + " " + text + ". The same plant cannot take part twice.");
        }
    }
}
