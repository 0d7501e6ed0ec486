package io.headroom.core.constraint;

import io.headroom.core.quantity.Megawatts;

/** What a Capacity Market Unit brings to each area that holds its node. */
public record Contribution(String id, String node, Megawatts grossExisting, Megawatts grossTotal, Megawatts awarded) {}
