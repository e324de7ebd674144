package org.gridsieve.grid;

import com.google.common.collect.ImmutableMap;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What the full model of a grid has, and the linear model lacks.
 *
 * @param units the detail of generators, by id. One that is not listed is as in the linear model
 * @param links the DC links
 * @param storage the storage units
 */
public record Equipment(Map<String, UnitDetail> units, List<Link> links, List<Store> storage) implements Serializable {
    /** That of the linear model. */
    public static final Equipment NONE = new Equipment(Map.of(), List.of(), List.of());

    /** Takes immutable copies. */
    public Equipment {
        units = ImmutableMap.copyOf(units);
        links = List.copyOf(links);
        storage = List.copyOf(storage);
    }

    /** Returns a generator's detail. */
    public UnitDetail detailOf(Generator unit) {
        UnitDetail detail = units.get(unit.id());
        return detail == null ? UnitDetail.plain(unit) : detail;
    }

    /** Returns the most that a generator may give when so many MW are available. One that must run gives its minimum even where less is available. */
    public double ceiling(Generator unit, double available) {
        UnitDetail detail = units.get(unit.id());
        return detail != null && detail.mustRun() ? Math.max(unit.pmin(), available) : available;
    }
}
