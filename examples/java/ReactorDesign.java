import static io.arion4j.Expressions.sqrt;

import io.arion4j.Expression;
import io.arion4j.Model;
import io.arion4j.Result;
import io.arion4j.Settings;
import io.arion4j.Variable;
import java.time.Duration;

/** Sizes two stirred tanks in series, within a budget, for the most B from the first-order reactions A → B → C. */
public final class ReactorDesign {
    private ReactorDesign() {}

    public static void main(String[] args) {
        Model model = new Model();
        Variable first = model.variable("first", 0, 16);
        Variable second = model.variable("second", 0, 16);

        // Each tank's steady state, from its residence time and its rate constants.
        Expression a1 = model.constant(1).dividedBy(first.times(0.30).plus(1));
        Expression b1 = a1.times(first).times(0.30).dividedBy(first.times(0.10).plus(1));
        Expression a2 = a1.dividedBy(second.times(0.28).plus(1));
        Expression b2 = b1.plus(a2.times(second).times(0.28))
                .dividedBy(second.times(0.09).plus(1));

        model.maximize(b2).subjectTo(sqrt(first).plus(sqrt(second)).atMost(3));

        Settings settings = Settings.defaults().withTimeLimit(Duration.ofSeconds(60));
        Result result = model.solve(settings, progress -> System.err.println(progress));

        System.out.println(result);
        System.out.println("A left over: " + result.value(a2));
    }
}
