/**
 * The types that every calculation returns: a value with the working that explains it, or a list of the faults in its
 * input.
 */
@NullMarked
package io.headroom.core.working;

import org.jspecify.annotations.NullMarked;
