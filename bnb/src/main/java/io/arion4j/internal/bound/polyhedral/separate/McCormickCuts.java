package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.internal.bound.polyhedral.lifted.Lifting.Link;
import io.arion4j.internal.interval.Rounding;
import io.arion4j.kernels.relax.BoxRelaxation;

/** For each link that the point violates, a subgradient of its McCormick relaxation. */
final class McCormickCuts implements Separator {
    private final Lifting lifting;
    private final BoxRelaxation relaxation;
    private final double[] slopes;

    McCormickCuts(Separation separation) {
        lifting = separation.lp.lifting;
        relaxation = separation.relaxation;
        slopes = new double[lifting.columnCount()];
    }

    @Override
    public void separate(double[] z, CutWriter out) {
        for (Link link : lifting.links) {
            double own = link.column() == Lifting.NO_COLUMN ? 0 : z[link.column()];
            double margin = 1e-9 * Math.abs(own);
            if (relaxation.convex(link.row()) - own > link.upper() + margin) {
                write(link, -1, relaxation.underestimate(link.row(), slopes), link.upper(), z, out);
            } else if (relaxation.concave(link.row()) - own < link.lower() - margin) {
                write(link, 1, relaxation.overestimate(link.row(), slopes), link.lower(), z, out);
            }
        }
    }

    /** sign·(constant + slopes·z − z[column]) ≥ sign·side. */
    private void write(Link link, double sign, double constant, double side, double[] z, CutWriter out) {
        int[] variables = lifting.tape.row(link.row()).variables();
        for (int k = 0; k < variables.length; k++) {
            out.append(variables[k], sign * slopes[k]);
        }
        if (link.column() != Lifting.NO_COLUMN) {
            out.append(link.column(), -sign);
        }
        out.atLeast(Rounding.down(sign * (side - constant)), link.slot(), z);
    }
}
