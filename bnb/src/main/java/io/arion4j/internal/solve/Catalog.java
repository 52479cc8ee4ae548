package io.arion4j.internal.solve;

import io.arion4j.internal.bound.polyhedral.LpSteps;
import io.arion4j.internal.bound.polyhedral.separate.IntegerSeparation;
import io.arion4j.internal.bound.polyhedral.separate.Separation;
import io.arion4j.internal.branch.Branching;
import io.arion4j.internal.contract.Contractors;
import io.arion4j.internal.heuristic.Heuristics;
import io.arion4j.internal.option.Option;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.presolve.PresolveSteps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every switch and option there is: those of {@link Options}, and those that the lists of techniques bring. */
public final class Catalog {
    private static final List<Switch> SWITCHES = switchesOf(List.of(
            PresolveSteps.ALL,
            Contractors.ALL,
            LpSteps.ALL,
            Separation.ALL,
            IntegerSeparation.ALL,
            Heuristics.ALL,
            Branching.ALL));

    private static final Map<String, Option<?>> OPTIONS = new LinkedHashMap<>();

    static {
        for (Option<?> option : Options.general()) {
            OPTIONS.put(option.name(), option);
        }
        for (Switch control : SWITCHES) {
            Option<?> other = OPTIONS.put(control.option().name(), control.option());
            if (other != null && !other.equals(control.option())) {
                throw new IllegalStateException("two options are named " + other.name());
            }
        }
    }

    private Catalog() {}

    private static List<Switch> switchesOf(List<List<? extends Technique<?>>> lists) {
        List<Switch> switches = new ArrayList<>(Switch.GENERAL);
        for (List<? extends Technique<?>> list : lists) {
            for (Technique<?> technique : list) {
                Switch control = technique.control();
                if (control != null && !switches.contains(control)) {
                    switches.add(control);
                }
            }
        }
        return List.copyOf(switches);
    }

    public static List<Switch> switches() {
        return SWITCHES;
    }

    public static Collection<Option<?>> options() {
        return Collections.unmodifiableCollection(OPTIONS.values());
    }

    public static Optional<Option<?>> option(String name) {
        return Optional.ofNullable(OPTIONS.get(name));
    }
}
