package io.arion4j.internal.search;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.checkpoint.Checkpoint;
import io.arion4j.internal.presolve.Component;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Restates the boxes of a saved part over a component, which has all of the part's variables and perhaps more. */
final class SavedBoxes {
    /** The component's number for each variable of the part. */
    private final int[] positions;

    SavedBoxes(Checkpoint.Part part, Component component) {
        positions = new int[part.variables().length];
        for (int k = 0; k < positions.length; k++) {
            positions[k] = Arrays.binarySearch(component.variables, part.variables()[k]);
        }
    }

    /** The points of {@code frame} that the saved box holds, or null if there are none. */
    @Nullable
    Box within(Box frame, double[] saved) {
        Box box = new Box(frame.lower, frame.upper);
        for (int k = 0; k < positions.length; k++) {
            int j = positions[k];
            box.lower[j] = Math.max(box.lower[j], saved[k]);
            box.upper[j] = Math.min(box.upper[j], saved[positions.length + k]);
            if (box.lower[j] > box.upper[j]) {
                return null;
            }
        }
        return box;
    }

    /** The same, or the frame itself if that is empty: no open node then lies in the frame either. */
    Box narrow(Box frame, double[] saved) {
        return Objects.requireNonNullElse(within(frame, saved), frame);
    }
}
