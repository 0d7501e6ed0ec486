/**
 * De-rating: reducing a plant's MW to the capacity that can be relied on. The package holds a pack's curves and bands,
 * and finds the factors that they give a plant.
 */
@NullMarked
package io.headroom.core.derating;

import org.jspecify.annotations.NullMarked;
