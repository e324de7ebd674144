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
    public UnitDetail of(Generator unit) {
        UnitDetail detail = units.get(unit.id());
        return detail == null ? UnitDetail.plain(unit) : detail;
    }
}
