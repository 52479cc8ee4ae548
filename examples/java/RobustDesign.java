import static io.arion4j.Expressions.sqrt;

import io.arion4j.Expression;
import io.arion4j.Result;
import io.arion4j.RobustModel;
import io.arion4j.Settings;
import io.arion4j.Variable;

/** Finds the least damping that keeps a mount's amplitude within 2.5 times the static one, at every frequency. */
public final class RobustDesign {
    private RobustDesign() {}

    public static void main(String[] args) {
        RobustModel model = new RobustModel();
        Variable damping = model.variable("damping", 0.01, 0.7);
        Variable frequency = model.parameter("frequency", 0, 3);

        // The amplitude is the reciprocal of this.
        Expression stiffness = sqrt(frequency
                .pow(2)
                .minus(1)
                .pow(2)
                .plus(damping.times(frequency).times(2).pow(2)));
        model.minimize(damping).subjectTo(stiffness.atLeast(1 / 2.5));

        Result result =
                model.solve(Settings.defaults().withAbsoluteTolerance(1e-5).withRelativeTolerance(0));
        System.out.println(result);
    }
}
