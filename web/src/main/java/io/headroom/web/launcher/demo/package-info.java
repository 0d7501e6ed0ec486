/** A fictional market, loaded through the product's own actions. */
@NullMarked
package io.headroom.web.launcher.demo;

import org.jspecify.annotations.NullMarked;
