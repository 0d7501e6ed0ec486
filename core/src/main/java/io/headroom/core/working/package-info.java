/** What every calculation gives back: a value with its working, or every fault in its input. */
@NullMarked
package io.headroom.core.working;

import org.jspecify.annotations.NullMarked;
