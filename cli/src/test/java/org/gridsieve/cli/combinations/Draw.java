package org.gridsieve.cli.combinations;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** The random choices of one seed. Each topic has its own stream, so adding or dropping a feature leaves the others' values alone. */
final class Draw {
    final long seed;
    final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final Map<String, SplittableRandom> streams = new HashMap<>();

    Draw(long seed, List<String> without) {
        this.seed = seed;
        for (Feature feature : Feature.values()) {
            boolean fits = feature.format != (has(Feature.MATPOWER) ? Feature.Format.CSV : Feature.Format.MATPOWER);
            if (stream(feature).nextDouble() < feature.chance && fits && !without.contains(feature.name())) {
                features.add(feature);
            }
        }
    }

    boolean has(Feature... any) {
        return List.of(any).stream().anyMatch(features::contains);
    }

    /** Returns one of the choices if the feature is on, and otherwise the plain value. */
    double value(Feature feature, double plain, double... choices) {
        return has(feature) ? choices[stream(feature).nextInt(choices.length)] : plain;
    }

    /** Returns a whole number, with both ends included. Round numbers make ties and exactly binding limits common. */
    int between(Object topic, int least, int most) {
        return stream(topic).nextInt(least, most + 1);
    }

    <T> T oneOf(Object topic, List<T> choices) {
        return choices.get(stream(topic).nextInt(choices.size()));
    }

    private SplittableRandom stream(Object topic) {
        return streams.computeIfAbsent(topic.toString(), name -> new SplittableRandom((seed << 32) + name.hashCode()));
    }
}
