/** The F.4.1.1 quantities: worked out, submitted by the operator, and approved or adjusted by the regulator. */
@NullMarked
package io.headroom.web.publication.quantities;

import org.jspecify.annotations.NullMarked;
