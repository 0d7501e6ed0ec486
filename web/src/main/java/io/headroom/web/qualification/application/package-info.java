/** A participant's Application for Qualification, from its draft to its receipt. */
@NullMarked
package io.headroom.web.qualification.application;

import org.jspecify.annotations.NullMarked;
