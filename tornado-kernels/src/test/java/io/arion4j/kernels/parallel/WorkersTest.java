package io.arion4j.kernels.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
    @Test
    void eachItemRunsOnceAndItsResultIsSeen() {
        try (Workers workers = new Workers(4)) {
            for (int loop = 0; loop < 20_000; loop++) {
                int[] runs = new int[1 + loop % 9];
                workers.forEach(runs.length, (_, item) -> runs[item]++);
                assertThat(runs).containsOnly(1);
            }
        }
    }

    @Test
    void everyWorkerWakesForEveryLoop() {
        try (Workers workers = new Workers(3)) {
            for (int loop = 0; loop < 200; loop++) {
                Phaser all = new Phaser(3);
                int[] takers = new int[3];
                workers.forEach(3, (worker, item) -> {
                    takers[item] = worker;
                    all.arriveAndAwaitAdvance();
                });
                assertThat(takers).containsExactlyInAnyOrder(0, 1, 2);
            }
        }
    }

    @Test
    void aFailureIsRethrownAndTheTeamGoesOn() {
        try (Workers workers = new Workers(2)) {
            assertThatThrownBy(() -> workers.forEach(100, (_, item) -> {
                        throw new OutOfMemoryError("item " + item);
                    }))
                    .isInstanceOf(OutOfMemoryError.class);
            int[] runs = new int[100];
            workers.forEach(runs.length, (_, item) -> runs[item]++);
            assertThat(runs).containsOnly(1);
        }
    }
}
