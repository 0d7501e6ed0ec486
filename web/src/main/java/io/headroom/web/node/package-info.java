/** The operator's list of nodes. */
@NullMarked
package io.headroom.web.node;

import org.jspecify.annotations.NullMarked;
