/** JSON as a tree whose values know their path and their line, so that every refusal can name both. */
@NullMarked
package org.gridsieve.internal.shared.json;

import org.jspecify.annotations.NullMarked;
