package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the cuts that the separators offer, and keeps those that cut deepest and differ from each other. */
final class CutSelection {
    private static final double LEAST_EFFICACY = 1e-4;

    /** The cosine between two cuts above which the weaker one is dropped. */
    private static final double PARALLEL = 0.9;

    private record Offer(Cut cut, double norm, double efficacy) {}

    private final double[] z;
    private final List<Offer> offers = new ArrayList<>();

    /** In about nanoseconds. */
    long work;

    CutSelection(double[] z) {
        this.z = z;
    }

    int offered() {
        return offers.size();
    }

    void offer(@Nullable Cut cut) {
        if (cut != null) {
            double squares = 0;
            for (double weight : cut.weights) {
                squares += weight * weight;
            }
            double norm = Math.sqrt(squares);
            double violation = cut.violation(z);
            if (violation > LEAST_EFFICACY * norm && violation > 1e-9 * Math.abs(cut.level)) {
                // Of two cuts that are about as deep, the shorter costs less.
                offers.add(new Offer(cut, norm, violation / norm / Math.log(10.0 + cut.columns.length)));
            }
        }
    }

    /** The best cuts, as far as they have at most this many entries together. */
    List<Cut> best(int mostCuts, int mostEntries) {
        offers.sort(Comparator.comparingDouble(offer -> -offer.efficacy()));
        List<Cut> chosen = new ArrayList<>();
        double[] direction = new double[z.length];
        boolean[] dropped = new boolean[offers.size()];
        for (int i = 0, entries = 0; i < dropped.length && chosen.size() < mostCuts && entries < mostEntries; i++) {
            if (dropped[i]) {
                continue;
            }
            Cut cut = offers.get(i).cut();
            chosen.add(cut);
            entries += cut.columns.length;
            for (int k = 0; k < cut.columns.length; k++) {
                direction[cut.columns[k]] = cut.weights[k] / offers.get(i).norm();
            }
            for (int later = i + 1; later < dropped.length; later++) {
                dropped[later] = dropped[later] || isParallel(offers.get(later), direction);
            }
            for (int column : cut.columns) {
                direction[column] = 0;
            }
        }
        return chosen;
    }

    private boolean isParallel(Offer offer, double[] direction) {
        Cut cut = offer.cut();
        double product = 0;
        for (int k = 0; k < cut.columns.length; k++) {
            product += cut.weights[k] * direction[cut.columns[k]];
        }
        work += 5 + cut.columns.length;
        return product > PARALLEL * offer.norm();
    }
}
