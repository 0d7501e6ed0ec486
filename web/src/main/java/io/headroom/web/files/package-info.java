/** Reads text, tables and numbers as people and spreadsheets write them. */
@NullMarked
package io.headroom.web.files;

import org.jspecify.annotations.NullMarked;
