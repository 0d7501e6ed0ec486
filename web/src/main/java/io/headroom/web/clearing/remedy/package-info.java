/** The regulator's remedies for a bad day: reopening the gate, and suspending, resuming or cancelling an auction. */
@NullMarked
package io.headroom.web.clearing.remedy;

import org.jspecify.annotations.NullMarked;
