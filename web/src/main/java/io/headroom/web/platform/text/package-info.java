/**
 * Reads and writes JSON, parses numbers, decodes text files, and makes digests and random text. Nothing here needs a
 * server.
 */
@NullMarked
package io.headroom.web.platform.text;

import org.jspecify.annotations.NullMarked;
