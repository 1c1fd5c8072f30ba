package nomen.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private static final ProgressLine READING = new ProgressLine("Reading", 200_000_000, true);
    private static final Duration ELAPSED = Duration.ofSeconds(25);

    @Test
    void theTimeLeftFollowsFromTheRate() {
        assertThat(READING.text(50_000_000, ELAPSED, 99))
                .isEqualTo("Reading  [#####---------------]   25%  50.0 MB of 200.0 MB  2.0 MB/s  1:15 left");
    }

    @Test
    void theFirstStepsGiveNoEstimate() {
        assertThat(READING.text(1000, Duration.ofSeconds(1), 99)).endsWith("0:01 so far");
    }

    @Test
    void aTotalThatIsOverrunIsNoLongerShown() {
        assertThat(READING.text(250_000_000, ELAPSED, 99)).isEqualTo("Reading  250.0 MB  10.0 MB/s  0:25 so far");
    }

    @Test
    void itFitsEveryWidthAndKeepsTheTimeLongest() {
        for (int width = 0; width < 100; width++) {
            assertThat(READING.text(50_000_000, ELAPSED, width))
                    .hasSizeLessThanOrEqualTo(width)
                    .endsWith("1:15 left".substring(0, Math.min(width, 9)));
        }
    }
}
