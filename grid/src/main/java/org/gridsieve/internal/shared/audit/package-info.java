/** Flows and outage factors worked out apart from the engines', for the checks that must not trust them. */
@NullMarked
package org.gridsieve.internal.shared.audit;

import org.jspecify.annotations.NullMarked;
