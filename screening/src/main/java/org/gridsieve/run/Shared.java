package org.gridsieve.run;

import java.io.Serializable;

/**
 * A small handle on a large input, which tasks carry in its place.
 *
 * @param <T> the input
 */
@FunctionalInterface
public interface Shared<T> extends Serializable {
    /** Returns the input; the same object for all tasks of one process. */
    T get();
}
