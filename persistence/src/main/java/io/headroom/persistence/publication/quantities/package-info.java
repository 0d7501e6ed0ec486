/** The constraint quantities that the operator submitted, and the regulator's rulings on them. */
@NullMarked
package io.headroom.persistence.publication.quantities;

import org.jspecify.annotations.NullMarked;
