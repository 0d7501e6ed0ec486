/** Applications for Qualification, what was submitted in them, and what was decided. */
@NullMarked
package io.headroom.persistence.qualification.application;

import org.jspecify.annotations.NullMarked;
