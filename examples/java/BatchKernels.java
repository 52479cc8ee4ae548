import io.arion4j.LinearProgram;
import io.arion4j.LinearResult;
import io.arion4j.Model;
import io.arion4j.Relaxation;
import io.arion4j.RelaxedBox;
import io.arion4j.Settings;
import io.arion4j.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Uses the two batch kernels on their own: McCormick relaxations, and many small linear programs. */
public final class BatchKernels {
    private BatchKernels() {}

    public static void main(String[] args) {
        Model model = new Model();
        Variable x = model.variable("x", 0, 4);
        Variable y = model.variable("y", 0, 4);

        Relaxation relaxation = Relaxation.of(x.times(y), List.of(x, y));
        double[][] lower = {{0, 0}, {1, 2}};
        double[][] upper = {{4, 4}, {3, 4}};
        double[][][] points = {{{3, 3}}, {{2.5, 3.5}, {1, 2}}};
        for (RelaxedBox box : relaxation.evaluateAll(lower, upper, points)) {
            print("convex %.3f with slopes %s", box.convex(0), Arrays.toString(box.convexSubgradient(0)));
        }

        List<LinearProgram> programs = new ArrayList<>();
        for (int demand = 0; demand < 1000; demand++) {
            double[] cost = {2, 3};
            programs.add(LinearProgram.minimize(cost, new double[] {0, 0}, new double[] {400, 500})
                    .atLeast(new double[] {1, 1}, demand));
        }
        List<LinearResult> results = LinearProgram.solveAll(programs, Settings.defaults());
        print("a demand of 600 costs at least %.1f", results.get(600).bound());
        print("a demand of 950 is %s", results.get(950).status());
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
