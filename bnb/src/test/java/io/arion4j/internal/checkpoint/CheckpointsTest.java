package io.arion4j.internal.checkpoint;

import static io.arion4j.internal.solve.TestModel.assertOptimum;
import static io.arion4j.internal.solve.TestModel.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.Problem;
import io.arion4j.internal.option.Option;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.Progress;
import io.arion4j.internal.run.SolveMonitor;
import io.arion4j.internal.run.SolveResult;
import io.arion4j.internal.run.Termination;
import io.arion4j.internal.solve.Catalog;
import io.arion4j.internal.solve.Solver;
import io.arion4j.internal.solve.TestModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointsTest {
    private static final double THREE_POINTS = 8 - 4 * Math.sqrt(3);
    private static final Options BRIEF = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 6);

    private final Problem problem = TestModel.spreadPoints(3);
    private final List<String> warnings = new ArrayList<>();
    private Path file;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("search.ckpt");
    }

    private SolveResult solve(Problem model, Options options, Checkpoints checkpoints) {
        SolveMonitor monitor = new SolveMonitor() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        return Solver.solve(model, options, monitor, checkpoints);
    }

    private SolveResult save(Problem model) {
        SolveResult result = solve(model, BRIEF, new Checkpoints(file, null, 60));
        assertThat(result.status()).isEqualTo(Termination.ITERATION_LIMIT);
        return result;
    }

    private SolveResult resume(Problem model, Options options) {
        return solve(model, options, new Checkpoints(null, file, 60));
    }

    @Test
    void aResumedSearchStartsWhereTheSavedOneStopped() {
        SolveResult saved = save(problem);
        assertThat(resume(problem, BRIEF).progress())
                .usingRecursiveComparison()
                .ignoringFields("seconds", "settled")
                .isEqualTo(saved.progress());
        assertOptimum(resume(problem, Options.DEFAULTS.with(Options.THREADS, 3)), problem, THREE_POINTS);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anotherMethodTakesOverASearchOfSeveralComponents() {
        TestModel model = new TestModel();
        Expr objective = model.sum(3, i -> {
            Expr x = model.real(-3, 3);
            Expr y = model.real(-3, 3);
            return call("sin", x.times(y).plus(x.times(3)))
                    .plus(call("cos", x.minus(y.times(2))))
                    .plus(x.times(y).pow(2).times(0.1));
        });
        Problem separable = model.minimize(objective.plus(5));
        double optimum = TestModel.solve(separable, Options.DEFAULTS).progress().objective();
        save(separable);
        assertOptimum(
                resume(
                        separable,
                        Options.DEFAULTS.with(Options.METHOD, "kelley").with(Options.LP, "simplex")),
                separable,
                optimum);
        assertThat(warnings).isEmpty();
    }

    /** Like parts, each with a variable that an equality defines and that has no bounds of its own. */
    private static Problem withDefinedVariables(int parts) {
        TestModel model = new TestModel();
        Expr objective = model.sum(parts, i -> {
            Expr x = model.real(-3, 3);
            Expr y = model.real(-3, 3);
            Expr z = model.real(-TestModel.INF, TestModel.INF);
            model.require(2, z.minus(x.times(y)), 2);
            return call("sin", z.plus(x.times(3)))
                    .plus(call("cos", x.minus(y.times(2))))
                    .plus(z.times(0.1));
        });
        return model.minimize(objective.plus(5));
    }

    @ParameterizedTest
    @CsvSource({"1, true", "1, false", "3, true", "3, false"})
    void theTreeGoesOnUnderAnotherPresolve(int parts, boolean eliminatedAtFirst) {
        Problem model = withDefinedVariables(parts);
        Option<?> elimination = Catalog.option("elimination").orElseThrow();
        double optimum = TestModel.solve(model, Options.DEFAULTS).progress().objective();
        Options brief = Options.DEFAULTS.with(Options.ITERATION_LIMIT, 2 * parts);
        Progress saved = solve(model, brief.with(elimination, eliminatedAtFirst), new Checkpoints(file, null, 60))
                .progress();
        Progress resumed =
                resume(model, brief.with(elimination, !eliminatedAtFirst)).progress();

        assertThat(saved.openNodes()).isPositive();
        assertThat(resumed.openNodes()).isEqualTo(saved.openNodes());
        assertThat(resumed.nodes()).isEqualTo(saved.nodes());
        assertThat(resumed.bound()).isEqualTo(saved.bound());
        assertOptimum(resume(model, Options.DEFAULTS.with(elimination, !eliminatedAtFirst)), model, optimum);
        assertThat(warnings).noneMatch(warning -> warning.contains("starts again"));
    }

    @Test
    void tighterTolerancesRestartTheTree() {
        save(problem);
        SolveResult result = resume(
                problem, Options.DEFAULTS.with(Options.ABSOLUTE_TOLERANCE, 1e-5).with(Options.RELATIVE_TOLERANCE, 0));
        assertThat(assertOptimum(result, problem, THREE_POINTS).progress().gap())
                .isLessThan(1e-5);
        assertThat(warnings).singleElement().asString().contains("wider tolerances");
    }

    @Test
    void refusesEveryTruncationAndEveryFlippedByte() throws IOException {
        save(problem);
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at += 7) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 1;
            for (byte[] damaged : List.of(Arrays.copyOf(whole, at), flipped)) {
                Files.write(file, damaged);
                assertThatThrownBy(() -> new Checkpoints(file, file, 60)).isInstanceOf(CheckpointException.class);
                assertThat(file).hasBinaryContent(damaged);
            }
        }
    }

    @Test
    void refusesAnotherModelsCheckpointAndLeavesIt() throws IOException {
        save(problem);
        byte[] before = Files.readAllBytes(file);
        Problem other =
                new Problem(problem.variables(), problem.objective().times(1.0001), true, problem.constraints());
        assertThatThrownBy(() -> solve(other, BRIEF, new Checkpoints(file, file, 0)))
                .hasMessageContaining("another model");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void anEarlierSearchIsKeptBesideTheNewOne() throws IOException {
        List<byte[]> earlier = new ArrayList<>();
        for (int points = 5; points >= 3; points--) {
            save(TestModel.spreadPoints(points));
            earlier.add(Files.readAllBytes(file));
        }
        solve(problem, Options.DEFAULTS, new Checkpoints(file, file, 0));

        assertThat(file.resolveSibling("search.ckpt.1")).hasBinaryContent(earlier.get(0));
        assertThat(file.resolveSibling("search.ckpt.2")).hasBinaryContent(earlier.get(1));
        assertThat(file.getParent().toFile().list()).containsOnly("search.ckpt", "search.ckpt.1", "search.ckpt.2");
        assertThat(warnings).hasSize(2).last().asString().endsWith("--resume " + file + ".2");
    }

    @Test
    void aSecondRunOnOnePathIsRefusedUntilTheFirstEnds() {
        Checkpoints first = new Checkpoints(file, null, 60);
        first.begin(problem);

        assertThatThrownBy(() -> save(problem))
                .isInstanceOf(CheckpointException.class)
                .hasMessageContaining("another run is saving");
        first.end();
        save(problem);
    }

    /** Each count and index in turn is overwritten, under a checksum that matches. */
    @ParameterizedTest
    @ValueSource(ints = {-2, 1 << 28, Integer.MAX_VALUE})
    void refusesACountThatDoesNotFitTheFile(int count) throws IOException {
        int variables = problem.variables().size();
        save(problem);
        byte[] whole = Files.readAllBytes(file);
        int incumbent = 8 + 4 + 32 + 4 + 16 + 8;
        int parts = incumbent + 4 + 8 * variables;
        int size = ByteBuffer.wrap(whole).getInt(parts + 4);
        int openNodes = parts + 8 + 4 * size + 8 + 1 + 3 * 16 * size + 16;

        for (int at : new int[] {incumbent, parts, parts + 4, parts + 8, openNodes}) {
            ByteBuffer forged = ByteBuffer.wrap(whole.clone()).putInt(at, count);
            CRC32C checksum = new CRC32C();
            checksum.update(forged.array(), 0, whole.length - 4);
            Files.write(
                    file,
                    forged.putInt(whole.length - 4, (int) checksum.getValue()).array());

            assertThatThrownBy(() -> resume(problem, BRIEF))
                    .isInstanceOf(CheckpointException.class)
                    .hasMessageContaining("damaged");
        }
    }

    @Test
    void overwritesNoOtherKindOfFile() throws IOException {
        Files.writeString(file, "using JuMP");
        assertThatThrownBy(() -> new Checkpoints(file, null, 60)).hasMessageContaining("will not be overwritten");
    }

    @Test
    void aFailedWriteWarnsOnceAndKeepsThePreviousFile() throws IOException {
        save(problem);
        byte[] before = Files.readAllBytes(file);
        Files.createDirectory(file.resolveSibling("search.ckpt.partial"));
        assertOptimum(solve(problem, Options.DEFAULTS, new Checkpoints(file, file, 0)), problem, THREE_POINTS);
        assertThat(warnings).singleElement().asString().contains("cannot write the checkpoint");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aScriptsEarlierSolvesLeaveTheCheckpointAlone() throws IOException {
        Problem first = TestModel.spreadPoints(2);
        Checkpoints saving = new Checkpoints(file, null, 60);
        solve(first, Options.DEFAULTS, saving);
        solve(problem, BRIEF, saving);
        byte[] before = Files.readAllBytes(file);
        Checkpoints resuming = new Checkpoints(file, file, 0);
        assertOptimum(solve(first, Options.DEFAULTS, resuming), first, 2);
        assertThat(file).hasBinaryContent(before);
        assertThatThrownBy(resuming::requireResumed).hasMessageContaining("solve number 2");
        assertOptimum(solve(problem, Options.DEFAULTS, resuming), problem, THREE_POINTS);
    }
}
