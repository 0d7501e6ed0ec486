/**
 * A participant's Application for Qualification, from its draft to its receipt. The other qualification packages use
 * this package to load an application and to calculate its figures.
 */
@NullMarked
package io.headroom.web.qualification.application;

import org.jspecify.annotations.NullMarked;
