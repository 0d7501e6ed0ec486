/** What is odd about an application. A check points, and never decides. */
@NullMarked
package io.headroom.web.check;

import org.jspecify.annotations.NullMarked;
