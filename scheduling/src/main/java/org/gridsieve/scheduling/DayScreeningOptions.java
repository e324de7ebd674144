package org.gridsieve.scheduling;

import java.io.Serializable;
import org.gridsieve.internal.shared.text.Words;
import org.gridsieve.screening.Method;
import org.gridsieve.screening.ScreeningOptions;

/** Immutable options for screening a day. A value that makes no sense throws {@link IllegalArgumentException}. */
public final class DayScreeningOptions implements Serializable {
    private static final long serialVersionUID = 1;

    private final Method method;
    private final double slack;
    private final double margin;
    private final ScheduleOptions search;

    private DayScreeningOptions(Method method, double slack, double margin, ScheduleOptions search) {
        this.method = method;
        this.slack = slack;
        this.margin = margin;
        this.search = search;
    }

    /** Returns the method UB with a slack of 0.1%, no margin, and the default search. */
    public static DayScreeningOptions defaults() {
        return new DayScreeningOptions(Method.UB, 1e-3, 0, ScheduleOptions.defaults());
    }

    /** Chooses UB, which has a budget, or BN, which has none. */
    public DayScreeningOptions withMethod(Method value) {
        if (value.usesHull()) {
            throw new IllegalArgumentException(
                    "the method " + Words.of(value) + " needs a history, which a day has not; choose ub or bn");
        }
        return new DayScreeningOptions(value, slack, margin, search);
    }

    /** Sets how far the budget lies above the cost of the schedule that is found, as a share of that cost. */
    public DayScreeningOptions withSlack(double share) {
        if (!(share >= 0 && share <= 1000)) {
            throw new IllegalArgumentException(
                    "the slack must be from 0 to 1000, such as 0.001 for 0.1%, not " + share);
        }
        return new DayScreeningOptions(method, share + 0.0, margin, search);
    }

    /** Lets each bus's load be off in every step, by this share of its largest size in the day. */
    public DayScreeningOptions withMargin(double share) {
        return new DayScreeningOptions(
                method, slack, ScreeningOptions.defaults().withMargin(share).margin(), search);
    }

    /** Sets how the schedule and the bound are searched for. The wider the gap that is left, the more limits are retained. */
    public DayScreeningOptions withSearch(ScheduleOptions value) {
        if (value.window().isPresent()) {
            throw new IllegalArgumentException("a day is screened as a whole, and not in windows");
        }
        return new DayScreeningOptions(method, slack, margin, value);
    }

    /** Returns the method. */
    public Method method() {
        return method;
    }

    /** Returns the budget's share above the schedule's cost. */
    public double slack() {
        return slack;
    }

    /** Returns the share by which loads may be off. */
    public double margin() {
        return margin;
    }

    /** Returns the options of the search. */
    public ScheduleOptions search() {
        return search;
    }
}
