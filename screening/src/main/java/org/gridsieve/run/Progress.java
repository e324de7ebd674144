package org.gridsieve.run;

/** Hears how long work is getting on. It is called on the thread that asked for the work. */
public interface Progress {
    /** Hears nothing. */
    Progress SILENT = new Progress() {};

    /** A stage of this many steps begins, and the one before it has ended. */
    default void begin(String stage, long steps) {}

    /** So many more steps of the stage are done. */
    default void advance(long steps) {}

    /** Work with no known end has got this far. This alone may be called on any thread. */
    default void status(String text) {}
}
