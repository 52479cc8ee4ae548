package io.arion4j.internal.bound.polyhedral;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PayoffTest {
    private static final long NODE = 1_000_000;

    /** Whether a step stays on after many nodes in which a split closes a tenth of the gap, and the step costs nine nodes. */
    private static boolean keeps(double share) {
        Payoff payoff = new Payoff(1);
        for (int node = 0; node < 200; node++) {
            payoff.record(new Payoff.Sample(0, share, 9 * NODE));
            payoff.record(new Payoff.Sample(Payoff.WHOLE_NODE, 1 - 0.9 * (1 - share), 10 * NODE));
        }
        payoff.review(2000 * NODE);
        return payoff.allows(0);
    }

    @Test
    void aStepStaysIfItSavesMoreLevelsThanItCosts() {
        assertThat(keeps(0.5)).isTrue();
        assertThat(keeps(0.01)).isFalse();
    }

    @Test
    void onlyALongerSearchTriesAStep() {
        Payoff payoff = new Payoff(1);
        payoff.review(NODE);
        assertThat(payoff.allows(0)).isFalse();
        payoff.review(1000 * NODE);
        assertThat(payoff.allows(0)).isTrue();
    }
}
