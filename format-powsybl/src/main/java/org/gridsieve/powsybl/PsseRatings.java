package org.gridsieve.powsybl;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import com.powsybl.psse.model.pf.PsseNonTransformerBranch;
import com.powsybl.psse.model.pf.PssePowerFlowModel;
import com.powsybl.psse.model.pf.PsseRates;
import com.powsybl.psse.model.pf.PsseTransformer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsieve.cases.CaseOptions;
import org.gridsieve.internal.shared.text.Text;

/** Ratings from the records of a PSS/E file, since the importer keeps only the first of each branch. A rating of 0 is none. */
final class PsseRatings implements Ratings {
    private static final List<String> LETTERS = List.of("RATEA", "RATEB", "RATEC");

    private final List<String> names;

    /** The positions of the ratings that may be the emergency rating. The first that is given counts. */
    private final List<Integer> candidates;

    private final boolean chosen;
    private final Map<String, double[]> byLine = new HashMap<>();
    private final Multiset<String> taken = TreeMultiset.create(Comparator.<String>reverseOrder());

    PsseRatings(PssePowerFlowModel model, CaseOptions options) {
        names = model.getCaseIdentification().getRev() < 35
                ? LETTERS
                : IntStream.rangeClosed(1, 12).mapToObj(k -> "RATE" + k).toList();
        chosen = options.emergencyRating().isPresent();
        candidates =
                options.emergencyRating().map(name -> List.of(position(name))).orElse(List.of(2, 1));
        for (PsseNonTransformerBranch line : model.getNonTransformerBranches()) {
            add("L-" + line.getI() + "-" + line.getJ() + "-" + PsseFile.name(line.getCkt()), values(line.getRates()));
        }
        for (PsseTransformer unit : model.getTransformers()) {
            String id = PsseFile.id(unit);
            if (unit.getK() == 0) {
                add(id, values(unit.getWinding1Rates()));
            } else {
                add(Branches.winding(id, 1), values(unit.getWinding1Rates()));
                add(Branches.winding(id, 2), values(unit.getWinding2Rates()));
                add(Branches.winding(id, 3), values(unit.getWinding3Rates()));
            }
        }
    }

    void add(String id, double[] ratings) {
        byLine.put(id, ratings);
    }

    @Override
    public Rating of(String id, List<End> ends) {
        double[] ratings = Objects.requireNonNull(byLine.get(id), id);
        int emergency =
                candidates.stream().filter(k -> ratings[k] > 0).findFirst().orElse(0);
        if (ratings[emergency] > 0) {
            taken.add(names.get(emergency));
        }
        return new Rating(limit(ratings[0]), limit(ratings[emergency]));
    }

    @Override
    public String account() {
        return taken.entrySet().stream()
                        .map(rating -> rating.getElement() + " on " + Text.count(rating.getCount(), "line"))
                        .collect(Collectors.joining(", else "))
                + (chosen ? "" : "; --emergency-rating " + names.get(1) + " chooses another");
    }

    private int position(String choice) {
        String name = "RATE" + choice.toUpperCase(Locale.ROOT).replaceFirst("^RATE", "");
        int position = Math.max(names.indexOf(name), LETTERS.indexOf(name));
        if (position < 0) {
            throw new UnknownChoiceException("one of " + String.join(", ", names), choice);
        }
        return position;
    }

    private double[] values(PsseRates rates) {
        return names.equals(LETTERS)
                ? new double[] {rates.getRatea(), rates.getRateb(), rates.getRatec()}
                : new double[] {
                    rates.getRate1(), rates.getRate2(), rates.getRate3(), rates.getRate4(), rates.getRate5(),
                            rates.getRate6(),
                    rates.getRate7(), rates.getRate8(), rates.getRate9(), rates.getRate10(), rates.getRate11(),
                            rates.getRate12()
                };
    }

    private static double limit(double rating) {
        return rating > 0 ? rating : Double.POSITIVE_INFINITY;
    }
}
