/** The outcomes of disputes, and court orders. */
@NullMarked
package io.headroom.web.dispute;

import org.jspecify.annotations.NullMarked;
