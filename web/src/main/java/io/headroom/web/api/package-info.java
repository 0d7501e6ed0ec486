/**
 * The JSON API under /api/v1, and its reference page. The API calls the same actions as the pages, and openapi.yaml
 * describes it.
 */
@NullMarked
package io.headroom.web.api;

import org.jspecify.annotations.NullMarked;
