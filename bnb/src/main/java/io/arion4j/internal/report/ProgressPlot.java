package io.arion4j.internal.report;

import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveResult;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Draws a solve as SVG: the objective and the bound over time, and below them the gap on a logarithmic scale. */
public final class ProgressPlot {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 500;
    private static final int LEFT = 84;
    private static final int RIGHT = 730;
    private static final int VALUES_TOP = 72;
    private static final int VALUES_BOTTOM = 290;
    private static final int GAP_TOP = 326;
    private static final int GAP_BOTTOM = 450;
    private static final int TITLE_LENGTH = 60;
    private static final String OBJECTIVE_COLOUR = "#d55e00";
    private static final String BOUND_COLOUR = "#0072b2";
    private static final String GAP_COLOUR = "#444444";

    /** Early bounds can be far off. Those of this first share of the time may leave the picture. */
    private static final double SETTLING_SHARE = 0.1;

    /** Larger values are drawn as if they were missing, which keeps the axes clear of overflow. */
    private static final double LARGEST = 1e300;

    private final StringBuilder svg = new StringBuilder();
    private final List<Progress> history;
    private final Axis time;

    private ProgressPlot(List<Progress> history) {
        this.history = history;
        this.time = Axis.covering(0, history.getLast().seconds(), 0, LEFT, RIGHT);
    }

    /** The picture of a solve that went through {@code history}, whose last state is the result's. */
    public static String svg(String model, List<Progress> history, SolveResult result) {
        return new ProgressPlot(history).draw(model, result);
    }

    private String draw(String model, SolveResult result) {
        element(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='sans-serif' font-size='12' fill='#222222'>",
                WIDTH, HEIGHT);
        element("<rect width='100%%' height='100%%' fill='white'/>");
        svg.append("<text x='" + LEFT + "' y='26' font-size='16' font-weight='bold'>")
                .append(escaped(model))
                .append("</text>\n");
        text(LEFT, 45, "start", outcome(result));
        drawValues();
        drawGap();
        for (BigDecimal tick : time.ticks()) {
            text(time.pixel(tick.doubleValue()), GAP_BOTTOM + 18, "middle", Axis.label(tick));
        }
        text((LEFT + RIGHT) / 2.0, GAP_BOTTOM + 38, "middle", "seconds");
        return svg.append("</svg>\n").toString();
    }

    private static String outcome(SolveResult result) {
        Progress last = result.progress();
        return result.status()
                + (result.solution() == null ? "" : Numbers.format(", objective %.7g", last.objective()))
                + (Double.isFinite(last.bound()) ? Numbers.format(", bound %.7g", last.bound()) : "")
                + Numbers.format(", %d nodes in %.2f s", last.nodes(), last.seconds());
    }

    private void drawValues() {
        double start = history.getFirst().seconds();
        double settled = start + SETTLING_SHARE * (history.getLast().seconds() - start);
        long early =
                history.stream().filter(state -> state.seconds() <= settled).count();
        DoubleSummaryStatistics range = range(history.stream()
                .skip(early - 1)
                .flatMapToDouble(state -> DoubleStream.of(state.objective(), state.bound())));
        Axis values = Axis.covering(range.getMin(), range.getMax(), 0, VALUES_BOTTOM, VALUES_TOP);
        drawGrid(values, Axis::label);
        drawSteps(values, Progress::bound, BOUND_COLOUR);
        drawSteps(values, Progress::objective, OBJECTIVE_COLOUR);
        drawKey(RIGHT - 230, VALUES_TOP - 12, OBJECTIVE_COLOUR, "best objective");
        drawKey(RIGHT - 108, VALUES_TOP - 12, BOUND_COLOUR, "proven bound");
    }

    private void drawGap() {
        ToDoubleFunction<Progress> exponent = state -> Math.log10(state.gap());
        DoubleSummaryStatistics range = range(history.stream().mapToDouble(exponent));
        Axis gap = Axis.covering(range.getMin(), range.getMax(), 1, GAP_BOTTOM, GAP_TOP);
        drawGrid(gap, tick -> Axis.label(BigDecimal.ONE.scaleByPowerOfTen(tick.intValue())));
        // A gap of zero has no logarithm: the line leaves through the floor.
        drawSteps(gap, state -> Math.max(exponent.applyAsDouble(state), -LARGEST), GAP_COLOUR);
        drawKey(RIGHT - 108, GAP_TOP - 12, GAP_COLOUR, "absolute gap");
    }

    private static DoubleSummaryStatistics range(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(ProgressPlot::isDrawn).summaryStatistics();
        return range.getCount() > 0 ? range : DoubleStream.of(0).summaryStatistics();
    }

    private static boolean isDrawn(double value) {
        return Math.abs(value) <= LARGEST;
    }

    private void drawGrid(Axis vertical, Function<BigDecimal, String> label) {
        for (BigDecimal tick : vertical.ticks()) {
            double y = vertical.pixel(tick.doubleValue());
            element("<path d='M%d %.1fH%d' stroke='#e3e3e3'/>", LEFT, y, RIGHT);
            text(LEFT - 8, y + 4, "end", label.apply(tick));
        }
        for (BigDecimal tick : time.ticks()) {
            element(
                    "<path d='M%.1f %.1fV%.1f' stroke='#e3e3e3'/>",
                    time.pixel(tick.doubleValue()), vertical.lowPixel(), vertical.highPixel());
        }
    }

    /** A value holds until the next state, so the line is a staircase. It ends in a dot, and is clipped to its panel. */
    private void drawSteps(Axis vertical, ToDoubleFunction<Progress> value, String colour) {
        StringBuilder path = new StringBuilder();
        double x = 0;
        double y = 0;
        for (Progress state : history) {
            if (isDrawn(value.applyAsDouble(state))) {
                x = time.pixel(state.seconds());
                y = vertical.pixel(value.applyAsDouble(state));
                path.append(Numbers.format(path.isEmpty() ? "M%.1f %.1f" : "H%.1fV%.1f", x, y));
            }
        }
        if (path.isEmpty()) {
            return;
        }
        double top = vertical.highPixel() - 4;
        double height = vertical.lowPixel() + 4 - top;
        element("<svg y='%.0f' width='%d' height='%.0f' viewBox='0 %1$.0f %2$d %3$.0f'>", top, WIDTH, height);
        element("<path d='%s' fill='none' stroke='%s' stroke-width='2' stroke-linejoin='round'/>", path, colour);
        element("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/></svg>", x, y, colour);
    }

    private void drawKey(int x, int y, String colour, String label) {
        element("<path d='M%d %dh18' stroke='%s' stroke-width='2'/>", x, y, colour);
        text(x + 24, y + 4, "start", label);
    }

    private void text(double x, double y, String anchor, String content) {
        element("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, content);
    }

    private void element(String pattern, Object... values) {
        svg.append(Numbers.format(pattern, values)).append('\n');
    }

    /** The name as XML text: shortened to fit, with markup escaped and the characters that XML forbids blanked. */
    private static String escaped(String name) {
        String shown = name.codePointCount(0, name.length()) <= TITLE_LENGTH
                ? name
                : name.substring(0, name.offsetByCodePoints(0, TITLE_LENGTH)) + "…";
        return shown.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
