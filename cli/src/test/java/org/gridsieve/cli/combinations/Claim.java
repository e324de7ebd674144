package org.gridsieve.cli.combinations;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * What the product says of a schedule's cost, in the oracle's scale.
 *
 * @param gap infinite if none is claimed
 * @param rounding how far the cost may be off because files hold six decimals
 */
record Claim(String status, double cost, double gap, double rounding) {
    /** Returns how far the oracle's own cost may be off. */
    static double tolerance(double cost) {
        return 2e-4 + 2e-7 * Math.abs(cost);
    }

    /** Holds the claim against the true optimum, and the gap that the command was asked for. */
    void check(String subject, double optimum, double wanted) {
        double slack = rounding + tolerance(optimum);
        assertThat(cost).as("the cost of %s against the optimum", subject).isGreaterThanOrEqualTo(optimum - slack);
        if (Double.isFinite(gap)) {
            assertThat(cost - gap * Math.abs(cost))
                    .as("the bound that follows from the cost %s and the gap %s of %s", cost, gap, subject)
                    .isLessThanOrEqualTo(optimum + slack);
        }
        if (!Double.isNaN(wanted)) {
            assertThat(status)
                    .as("the status of %s, at a gap of %s", subject, gap)
                    .isEqualTo("optimal");
            assertThat(gap).as("the gap of %s", subject).isLessThanOrEqualTo(wanted + 1e-8);
        }
    }
}
