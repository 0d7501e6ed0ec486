package io.headroom.core.constraint;

import io.headroom.core.quantity.Megawatts;

/** The qualified and awarded MW of a Capacity Market Unit, which count toward every area that contains its node. */
public record Contribution(String id, String node, Megawatts grossExisting, Megawatts grossTotal, Megawatts awarded) {}
