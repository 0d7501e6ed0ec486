/** The frozen contents of a pack. These records are its public JSON: a field may be added, but never removed or renamed. */
@NullMarked
package io.headroom.web.setup.snapshot;

import org.jspecify.annotations.NullMarked;
