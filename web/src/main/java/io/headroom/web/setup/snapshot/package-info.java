/**
 * The frozen contents of a published pack, and the means to read and link to a pack. The snapshot records define the
 * pack's public JSON, so a field may be added, but never removed or renamed.
 */
@NullMarked
package io.headroom.web.setup.snapshot;

import org.jspecify.annotations.NullMarked;
