/** The public de-rating calculator, which works from a published Initial pack. */
@NullMarked
package io.headroom.web.publication.calculator;

import org.jspecify.annotations.NullMarked;
