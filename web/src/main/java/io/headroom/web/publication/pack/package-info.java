/** Auction Information Packs: compiled from the record, published, and drawn as a page, a PDF and a workbook. */
@NullMarked
package io.headroom.web.publication.pack;

import org.jspecify.annotations.NullMarked;
