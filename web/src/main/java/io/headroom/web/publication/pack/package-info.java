/**
 * Auction Information Packs: compiling them from the stored data, publishing them, and serving each as a page, a PDF, a
 * workbook and JSON.
 */
@NullMarked
package io.headroom.web.publication.pack;

import org.jspecify.annotations.NullMarked;
