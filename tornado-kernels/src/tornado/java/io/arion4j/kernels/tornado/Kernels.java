package io.arion4j.kernels.tornado;

import io.arion4j.kernels.device.Buffers;
import io.arion4j.kernels.device.DeviceException;
import io.arion4j.kernels.device.KernelCache;
import io.arion4j.kernels.device.Stage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;
import uk.ac.manchester.tornado.api.enums.TornadoVMBackendType;
import uk.ac.manchester.tornado.api.exceptions.TornadoExecutionPlanException;

/** The OpenCL C or PTX of each stage for one device. TornadoVM generates it once, and it then comes from the cache. */
final class Kernels {
    private static final Pattern ENTRY = Pattern.compile("(__kernel void |\\.entry )(\\w+)(\\([^{]*)");
    private static final String NAME = "arion";

    /** Every kernel fits this without spilling, and it lets a multiprocessor hold sixteen warps. */
    private static final String REGISTER_LIMIT = ".maxnreg 128 ";

    /** A file as a prebuilt task takes it. */
    record Entry(String name, Path file) {}

    private final TornadoDevice device;
    private final KernelCache cache;

    Kernels(TornadoDevice device) {
        this.device = device;
        cache = new KernelCache(KernelCache.usualRoot(), device.getTornadoVMBackend() + " " + device.getDescription());
    }

    /** The kernel of a stage, under the name by which TornadoVM looks for it when it has these arguments. */
    Entry entry(Stage stage, Object[] arguments) {
        String source = cache.source(stage.name(), () -> generate(stage));
        boolean ptx = device.getTornadoVMBackend() == TornadoVMBackendType.PTX;
        Matcher entry = ENTRY.matcher(source.substring(source.indexOf(ptx ? ".visible" : "#pragma")));
        try {
            Path file = Files.createTempFile("arion-kernel", ptx ? ".ptx" : ".cl");
            file.toFile().deleteOnExit();
            Files.writeString(
                    file,
                    entry.replaceFirst("$1" + (ptx ? ptxName(stage, arguments) + "$3" + REGISTER_LIMIT : NAME + "$3")));
            return new Entry(NAME, file);
        } catch (IOException e) {
            throw new DeviceException("a kernel cannot be written to the temporary folder: " + e.getMessage());
        }
    }

    /** The PTX back end names a kernel for its task, its context and the lengths of its arrays. */
    private static String ptxName(Stage stage, Object[] arguments) {
        StringBuilder name = new StringBuilder(stage + "_" + TornadoProgram.TASK + "_" + NAME);
        for (Object argument : arguments) {
            Class<?> type = argument.getClass();
            name.append('_')
                    .append(
                            type.isArray()
                                    ? type.getComponentType().getName() + Array.getLength(argument)
                                    : type.getName().replace('.', '_') + "_" + argument.hashCode());
        }
        return name.toString().toLowerCase(Locale.ROOT);
    }

    private String generate(Stage stage) {
        Buffers b = new Buffers(1, 0, 0);
        TaskGraph graph = new TaskGraph("compile")
                .transferToDevice(
                        DataTransferMode.FIRST_EXECUTION,
                        b.control,
                        b.echo,
                        b.code,
                        b.cells,
                        b.numbers,
                        b.rows,
                        b.plan,
                        b.list,
                        b.shape,
                        b.inbox,
                        b.lps,
                        b.work,
                        b.states,
                        b.outbox)
                .task(
                        TornadoProgram.TASK,
                        EntryPoints.of(stage),
                        new KernelContext(),
                        b.control,
                        b.echo,
                        b.code,
                        b.cells,
                        b.numbers,
                        b.rows,
                        b.plan,
                        b.list,
                        b.shape,
                        b.inbox,
                        b.lps,
                        b.work,
                        b.states,
                        b.outbox)
                .transferToHost(DataTransferMode.EVERY_EXECUTION, b.echo);
        try (TornadoExecutionPlan plan = new TornadoExecutionPlan(graph.snapshot())) {
            plan.withDevice(device)
                    .withGridScheduler(new GridScheduler("compile." + TornadoProgram.TASK, TornadoProgram.newGrid()))
                    .withPrintKernel();
            String source = printedBy(plan::withPreCompilation);
            if (!ENTRY.matcher(source).find()) {
                throw new DeviceException(
                        "TornadoVM did not print the kernel " + stage + ": unset tornado.print.kernel.dir");
            }
            return source;
        } catch (TornadoExecutionPlanException e) {
            throw new DeviceException(e);
        }
    }

    /** What this thread prints during a call, which is the only way in which TornadoVM gives out a kernel's source. */
    private static String printedBy(Runnable call) {
        PrintStream out = System.out;
        Thread caller = Thread.currentThread();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(
                new OutputStream() {
                    @Override
                    public void write(int b) throws IOException {
                        (Thread.currentThread().equals(caller) ? printed : out).write(b);
                    }
                },
                true,
                out.charset()));
        try {
            call.run();
        } finally {
            System.setOut(out);
        }
        return printed.toString(out.charset());
    }
}
