/**
 * Starting a run of an auction, clearing it in the background from a frozen input, and storing its input and result in
 * encrypted form.
 */
@NullMarked
package io.headroom.web.clearing.run;

import org.jspecify.annotations.NullMarked;
