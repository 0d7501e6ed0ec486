/** Forms that keep what was typed, and name each fault at its field. */
@NullMarked
package io.headroom.web.platform.form;

import org.jspecify.annotations.NullMarked;
