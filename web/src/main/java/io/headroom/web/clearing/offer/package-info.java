/**
 * Entering, uploading and withdrawing offers, and their receipts. Offers are stored encrypted, and until gate closure
 * only the company that made an offer can read it.
 */
@NullMarked
package io.headroom.web.clearing.offer;

import org.jspecify.annotations.NullMarked;
