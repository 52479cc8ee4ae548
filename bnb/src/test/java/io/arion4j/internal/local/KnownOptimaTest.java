package io.arion4j.internal.local;

import static io.arion4j.internal.local.Model.INFINITY;

import io.arion4j.kernels.operator.Curve;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems with one local minimum value, known in closed form, each solved from many starts. */
class KnownOptimaTest {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int Z = 2;

    @ParameterizedTest
    @ValueSource(doubles = {2, 100, INFINITY})
    void curvedValley(double radius) {
        Model m = new Model(2, -radius, radius);
        int valley = m.power(m.affine(0, 1, Y, -1, m.power(X, 2)), 2);
        m.assertMinimum(m.affine(0, 100, valley, 1, m.squaredDistance(X, 1)), 0);
    }

    @Test
    void minimumOnBounds() {
        Model m = new Model(3, 0, 1);
        int coupling = m.power(m.affine(0, 1, X, -2, Z), 2);
        m.assertMinimum(m.sum(m.squaredDistance(X, 3), m.squaredDistance(Y, -1), coupling), 5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 1e6, INFINITY})
    void linearObjectiveOnACircle(double radius) {
        Model m = new Model(2, -radius, radius);
        m.equal(m.sum(m.power(X, 2), m.power(Y, 2)), 2);
        m.assertMinimum(m.sum(X, Y), -2);
    }

    @Test
    void rowWithTwoBounds() {
        Model m = new Model(2, -5, 5);
        m.tape.constrain(m.sum(m.power(X, 2), m.power(Y, 2)), 1, 4);
        m.assertMinimum(m.sum(m.squaredDistance(X, 0.25), m.power(Y, 2)), 0.75 * 0.75);
    }

    @Test
    void dependentEqualities() {
        Model m = new Model(3, -INFINITY, INFINITY);
        m.equal(m.sum(X, Y), 1);
        m.equal(m.sum(Y, Z), 2);
        m.equal(m.affine(0, 1, Z, -1, X), 1);
        m.equal(m.power(m.sum(X, Y), 3), 1);
        m.assertMinimum(m.sum(m.power(X, 2), m.power(Y, 2), m.power(Z, 2)), 2);
    }

    @Test
    void inequalitiesWithoutAnInterior() {
        Model m = new Model(3, 0, 10);
        m.tape.constrain(m.sum(X, Y), -INFINITY, 3);
        m.tape.constrain(m.affine(0, 2, X, 2, Y), 6, INFINITY);
        m.tape.constrain(Z, -INFINITY, 0);
        m.assertMinimum(m.sum(m.power(X, 2), m.power(Y, 2), m.squaredDistance(Z, 1)), 5.5);
    }

    @Test
    void complementarity() {
        Model m = new Model(2, 0, INFINITY);
        m.equal(m.tape.product(X, Y), 0);
        m.assertMinimum(m.sum(m.squaredDistance(X, 1), m.squaredDistance(Y, 1)), 1);
    }

    @Test
    void complementarityWithBothSidesZero() {
        Model m = new Model(2, 0, 5);
        m.equal(m.tape.product(X, Y), 0);
        m.assertMinimum(m.sum(X, Y), 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-3, 1, 1e3, 1e6})
    void scaledVariablesAndRows(double scale) {
        Model m = new Model(2, 0, 10);
        m.bound(X, 0, 10 * scale);
        int x = m.affine(0, 1 / scale, X);
        m.equal(m.tape.product(X, Y), 4 * scale);
        m.tape.constrain(m.affine(0, 1 / scale, Y), -INFINITY, 1 / scale);
        m.assertMinimum(m.sum(x, Y), 5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    void scaledObjective(double scale) {
        Model m = new Model(2, 0.1, 10);
        m.tape.constrain(m.tape.product(X, Y), 4, INFINITY);
        m.assertMinimum(m.affine(0, scale, X, 4 * scale, Y), 8 * scale);
    }

    @Test
    void steepExponential() {
        Model m = new Model(2, -100, 100);
        m.equal(m.sum(X, Y), 2);
        m.assertMinimum(m.sum(m.tape.curve(Curve.EXP, X), m.tape.curve(Curve.EXP, Y)), 2 * Math.E);
    }

    @Test
    void entropyOnTheSimplex() {
        int n = 6;
        Model m = new Model(n, 0, 1);
        m.equal(m.sum(IntStream.range(0, n).toArray()), 1);
        int[] terms = IntStream.range(0, n)
                .map(j -> m.tape.product(j, m.tape.curve(Curve.LOG, j)))
                .toArray();
        m.assertMinimum(m.sum(terms), -Math.log(n));
    }

    @Test
    void squareRootAtItsBound() {
        Model m = new Model(2, 0, 4);
        m.assertMinimum(m.sum(m.power(X, 0.5), m.squaredDistance(Y, 1)), 0);
    }

    @Test
    void squareRootAtItsBoundUnderAConstraint() {
        Model m = new Model(2, 0, 4);
        m.equal(m.sum(X, Y), 2);
        m.assertMinimum(m.affine(0, 1, m.power(X, 0.5), -1, Y), -2);
    }

    @Test
    void domainNarrowerThanTheBox() {
        Model m = new Model(2, -50, 50);
        int inside = m.affine(1, -1, m.squaredDistance(X, 3), -1, m.squaredDistance(Y, -2));
        m.assertMinimum(m.affine(0, -1, m.tape.curve(Curve.LOG, inside)), 0);
    }

    @Test
    void minimumOnTheEdgeOfADomain() {
        Model m = new Model(2, -3, 3);
        int edge = m.power(m.affine(0, 1, X, -1, Y), 1.5);
        m.assertMinimum(m.sum(edge, m.squaredDistance(X, -1), m.squaredDistance(Y, 2)), 4.5);
    }

    @Test
    void absoluteValues() {
        Model m = new Model(2, -10, 10);
        int first = m.tape.curve(Curve.ABS, m.affine(0, 1, X, -1, Y));
        int second = m.tape.curve(Curve.ABS, m.affine(-4, 1, X, 1, Y));
        m.assertMinimum(m.sum(m.affine(0, 5, first), second, m.affine(0, 0.5, X)), 1);
    }

    @Test
    void maximumUnderAMinimum() {
        Model m = new Model(2, -10, 10);
        m.tape.constrain(m.tape.min(X, m.affine(0, 2, Y)), 2, INFINITY);
        m.assertMinimum(m.sum(m.tape.max(m.power(X, 2), m.squaredDistance(Y, 5)), Y), 7);
    }

    @Test
    void fixedVariables() {
        Model m = new Model(3, -4, 4);
        m.bound(Z, 0.0, -0.0);
        m.equal(m.sum(X, Y, m.power(Z, 0.5)), 2);
        m.equal(m.power(Z, 2), 0);
        m.assertMinimum(m.sum(m.power(X, 2), m.power(Y, 2)), 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-10, 1e-15})
    void tinyBox(double width) {
        Model m = new Model(2, 0, 10);
        m.bound(X, 2, 2 + width);
        m.equal(m.tape.product(X, Y), 6);
        m.assertMinimum(m.sum(X, Y), 5);
    }

    @Test
    void chainOfEqualities() {
        int n = 150;
        Model m = new Model(n, -INFINITY, INFINITY);
        for (int j = 1; j < n; j++) {
            m.equal(m.affine(0, 1, m.sum(j, m.power(j, 3)), -1, m.sum(j - 1, m.power(j - 1, 3))), 0);
        }
        int[] terms =
                IntStream.range(0, n).map(j -> m.squaredDistance(j, j % 2)).toArray();
        m.assertMinimum(m.sum(terms), n / 4.0);
    }
}
