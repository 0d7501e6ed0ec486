/** Reads and writes JSON, numbers, text files and digests. It needs no server. */
@NullMarked
package io.headroom.web.platform.text;

import org.jspecify.annotations.NullMarked;
