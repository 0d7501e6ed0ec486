/** The runs of an auction, each with its sealed input and result. */
@NullMarked
package io.headroom.persistence.clearing.run;

import org.jspecify.annotations.NullMarked;
