/** The versions of the Capacity Market Code, and the terms that every chapter shares. */
@NullMarked
package io.headroom.core.code;

import org.jspecify.annotations.NullMarked;
