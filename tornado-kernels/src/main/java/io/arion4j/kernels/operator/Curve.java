package io.arion4j.kernels.operator;

/** A function of one variable that the tape knows. Only {@link #POWER} reads the parameter, as its exponent. */
public enum Curve {
    POWER,
    EXP,
    LOG,
    SIN,
    COS,
    TAN,
    TANH,
    ABS,
    XLOGX;

    /** The value at {@code x}: NaN outside the domain, and infinite at a pole or on overflow. */
    public double value(double x, double parameter) {
        return switch (this) {
            case POWER -> StrictMath.pow(x, parameter);
            case EXP -> StrictMath.exp(x);
            case LOG -> StrictMath.log(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case TANH -> StrictMath.tanh(x);
            case ABS -> Math.abs(x);
            case XLOGX -> x == 0 ? 0 : x * StrictMath.log(x);
        };
    }
}
