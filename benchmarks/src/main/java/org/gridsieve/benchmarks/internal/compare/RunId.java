package org.gridsieve.benchmarks.internal.compare;

import java.io.Serializable;

/** Which run of a comparison this is. */
public record RunId(String instance, String solver, int repeat) implements Serializable {
    /** A run with what came of it, as a checkpoint holds it. */
    public record Finished(RunId id, Attempt attempt) implements Serializable {}
}
