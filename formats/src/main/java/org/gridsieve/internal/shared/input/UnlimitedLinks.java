package org.gridsieve.internal.shared.input;

/** Gives a link with no limit the finite bounds that proofs need. */
public final class UnlimitedLinks {
    /** A terawatt, which is also the bound of a generator that has none. */
    public static final double MEGAWATTS = 1e6;

    private UnlimitedLinks() {}

    /** Returns a link's capacity, and notes if it stands for infinity. */
    public static double capacity(double stated, String id, Remarks remarks) {
        if (stated != Double.POSITIVE_INFINITY) {
            return stated;
        }
        remarks.leaveOut("flows above 1,000,000 MW on links with no limit", id);
        return MEGAWATTS;
    }
}
