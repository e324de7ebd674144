package org.gridsieve.day;

import java.io.Serializable;
import java.util.List;
import org.gridsieve.grid.InputException;

/**
 * The rules and the costs of starting and stopping a thermal unit.
 *
 * @param minimumUp the fewest steps that it stays on after a start
 * @param minimumDown the fewest steps that it stays off after a stop
 * @param startups what a start costs, from the warmest to the coldest. A start takes the last category whose delay the
 *     time off has reached, or else the first
 * @param shutdownCost what a stop costs
 */
public record Switching(int minimumUp, int minimumDown, List<Startup> startups, double shutdownCost)
        implements Serializable {
    /**
     * One category of start.
     *
     * @param delay the steps off from which it applies
     * @param cost what it costs
     */
    public record Startup(int delay, double cost) implements Serializable {}

    /** Refuses times below one step, and categories that are out of order, with an {@link InputException}. */
    public Switching {
        startups = List.copyOf(startups);
        Rules.require(minimumUp >= 1 && minimumDown >= 1, "minimum times must be at least one step");
        Rules.require(!startups.isEmpty(), "a unit needs a start-up cost, which may be 0");
        Rules.require(
                Double.isFinite(shutdownCost
                        + startups.stream().mapToDouble(Startup::cost).sum()),
                "the costs of starts and stops must be finite");
        for (int k = 1; k < startups.size(); k++) {
            Rules.require(
                    startups.get(k).delay() > startups.get(k - 1).delay()
                            && startups.get(k).cost() >= startups.get(k - 1).cost(),
                    "start-up delays must rise, and their costs must not fall");
        }
    }
}
