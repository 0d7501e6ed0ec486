/**
 * Assesses how much awarded New Capacity has been built, and what is terminated and charged if it falls short (Chapters
 * G and J). Start at {@link io.headroom.core.delivery.Delivery}.
 */
@NullMarked
package io.headroom.core.delivery;

import org.jspecify.annotations.NullMarked;
