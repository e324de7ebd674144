package org.gridsieve.internal.shared.text;

/** Lets results be saved after Ctrl-C, which asks for just that. A pending interrupt would close any channel that is used. */
public final class Interrupts {
    private Interrupts() {}

    /** Work that gives a value. */
    public interface Work<T, E extends Exception> {
        /** Does it. */
        T run() throws E;
    }

    /** Does some work with the thread's interrupt cleared, and then restores it. */
    public static <T, E extends Exception> T deferring(Work<T, E> work) throws E {
        boolean interrupted = Thread.interrupted();
        try {
            return work.run();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
