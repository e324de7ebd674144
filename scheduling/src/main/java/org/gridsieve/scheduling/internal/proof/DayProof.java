package org.gridsieve.scheduling.internal.proof;

import java.util.List;
import org.gridsieve.internal.shared.step.StepProofs;

/**
 * The proofs of a day's screening.
 *
 * @param tangents for each distinct quadratic cost curve, those of units first and then those of links, the outputs at
 *     which tangents stand in for it
 * @param steps the proofs of each step
 */
public record DayProof(List<double[]> tangents, List<Step> steps) {
    /** No overflow is taken to exceed a terawatt. A proof by prices needs a finite range for it. */
    public static final double MOST_OVERFLOW = 1e6;

    /**
     * The proofs of one step.
     *
     * @param multipliers its part of the multipliers behind the bound
     * @param curves for each thermal unit, the corners of a curve below its regret: an output, its regret, and so on. It
     *     spans every output whose regret is within the budget less the bound
     * @param removals why the limits that are not retained can go
     */
    public record Step(StepMultipliers multipliers, List<double[]> curves, StepProofs removals) {}
}
