/** Encryption of sealed records, signatures that anyone can check, and the arithmetic of the lot. */
@NullMarked
package io.headroom.web.platform.proof;

import org.jspecify.annotations.NullMarked;
