import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** Fits a sine wave, whose frequency has many local optima, to data that Java holds. */
public final class PolyglotHost {
    private static final String SCRIPT = """
            model = Model(EAGO.Optimizer)
            set_silent(model)
            @variable(model, 0 <= amplitude <= limits["amplitude"])
            @variable(model, 0 <= frequency <= limits["frequency"])
            @objective(model, Min, sum((amplitude * sin.(frequency * times) - readings) .^ 2))
            optimize!(model)
            predict(t) = value(amplitude) * sin(value(frequency) * t)
            model
            """;

    public static void main(String[] args) {
        HostAccess collections = HostAccess.newBuilder()
                .allowArrayAccess(true)
                .allowMapAccess(true)
                .build();
        try (Context context = Context.newBuilder("arion")
                .allowHostAccess(collections)
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            List<Double> gaps = new ArrayList<>();
            Value names = context.getBindings("arion");
            names.putMember("times", new double[] {0.3, 0.9, 1.4, 2.2, 3.1});
            names.putMember("readings", new double[] {1.864, -0.885, -1.263, 1.170, -0.331});
            names.putMember("limits", Map.of("amplitude", 5, "frequency", 10));
            names.putMember("arion_progress", (ProxyExecutable)
                    state -> gaps.add(state[0].getMember("gap").asDouble()));

            Value model = context.eval("arion", SCRIPT);

            double frequency =
                    model.getMember("solution").getHashValue("frequency").asDouble();
            double forecast = names.getMember("predict").execute(4).asDouble();
            System.out.println("status " + model.getMember("status").asString());
            System.out.println("frequency " + Math.round(frequency * 10) / 10.0);
            System.out.println("forecast " + Math.round(forecast * 10) / 10.0);
            System.out.println("progress reports " + gaps.size());
        }
    }
}
