/** /api/v1. It calls the same actions as the pages, and openapi.yaml describes it. */
@NullMarked
package io.headroom.web.api;

import org.jspecify.annotations.NullMarked;
