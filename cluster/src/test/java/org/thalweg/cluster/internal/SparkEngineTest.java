package org.thalweg.cluster.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.batch.job.Share;

/** What is decided before Spark starts. Spark itself runs in {@code .ci/check_sweeps.py}. */
class SparkEngineTest {
    private final SparkConf given = new SparkConf(false);

    private SparkEngine engine(String master) {
        return new SparkEngine(Master.parse(master), "bends", runs -> new Share(2, 1, 700), given);
    }

    private void assertRefused(String master, String words) {
        String message =
                assertThrows(BadInputException.class, () -> engine(master)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "local[0]",
                "local[2",
                "localhost:7077",
                "spark://",
                "spark://localhost",
                "spark://localhost:70777",
                "spark://localhost:7077/",
                "spark://localhost:7077,"
            })
    void refusesAMalformedMaster(String master) {
        assertRefused(master, "is not a Spark master");
    }

    @ParameterizedTest
    @ValueSource(strings = {"local", "local[*]", "local[2,3]", "spark://127.0.0.1:7077,localhost:7078"})
    void staysOffTheNetworkWhenAllIsOnThisMachine(String master) {
        SparkConf settings = engine(master).settings();
        assertEquals(InetAddress.getLoopbackAddress().getHostAddress(), settings.get("spark.driver.host"));
        assertEquals("false", settings.get("spark.ui.enabled"));
    }

    @Test
    void keepsWhatWasSubmitted() {
        given.set("spark.submit.deployMode", "client")
                .setMaster("yarn")
                .set("spark.ui.enabled", "true")
                .set("spark.thalweg.memory", "3g");
        SparkEngine engine = engine("yarn");
        assertEquals(3072, engine.megabytes(2));
        assertEquals("true", engine.settings().get("spark.ui.enabled"));
        assertFalse(engine.settings().contains("spark.driver.host"));
        assertRefused("local[2]", "the same value");
    }

    @Test
    void asksForSparkSubmitWhereItIsNeeded() {
        assertRefused("yarn", "spark-submit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"much", "4", "1.5g", "-1g"})
    void refusesAHeapThatIsNone(String size) {
        given.set("spark.thalweg.memory", size);
        assertRefused("local", "spark.thalweg.memory");
    }

    @Test
    void saysWhenNoMasterAnswers() throws IOException {
        try (var deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            Master master = Master.parse("spark://localhost:" + deaf.getLocalPort());
            assertThrows(BadInputException.class, master::requireReachable);
        }
    }
}
