package org.thalweg.cluster.internal;

import java.net.InetAddress;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.batch.job.Backlog;
import org.thalweg.app.internal.batch.job.Engine;
import org.thalweg.app.internal.batch.job.Share;

/** Sets up a Spark application for a batch. What spark-submit or a system property has set is kept. */
public final class SparkEngine implements Engine {
    /** The heap of a run, which is a process of its own beside the executor. */
    private static final String RUN_MEMORY = "spark.thalweg.memory";

    private static final long CLUSTER_MEGABYTES = 2048;
    private static final long LEAST_MEGABYTES = 64;
    private static final Duration LONGEST_STOP = Duration.ofSeconds(10);

    /** What spark-submit sets when it is given no master. */
    private static final String DEFAULT_MASTER = "local[*]";

    private final Master master;
    private final SparkConf settings;
    private final IntFunction<Share> shareAmong;

    /** The entry for the service loader. */
    public static final class Service implements Engine.OnSpark {
        @Override
        public Engine engine(String master, String batchName, IntFunction<Share> shareAmong) {
            return new SparkEngine(Master.parse(master), batchName, shareAmong, new SparkConf());
        }
    }

    SparkEngine(Master master, String batchName, IntFunction<Share> shareAmong, SparkConf given) {
        this.master = master;
        this.settings = complete(given, master, batchName);
        this.shareAmong = shareAmong;
        runMegabytes(settings, CLUSTER_MEGABYTES); // a bad setting is refused at once
    }

    private static SparkConf complete(SparkConf given, Master master, String batchName) {
        String submittedTo = given.get("spark.master", DEFAULT_MASTER);
        if (!submittedTo.equals(DEFAULT_MASTER) && !submittedTo.equals(master.url())) {
            throw new BadInputException("--spark names " + master.url() + ", but Spark's own settings name "
                    + submittedTo + ". Give --master and --spark the same value.");
        }
        SparkConf settings = given.clone()
                .setMaster(master.url())
                .set("spark.serializer", JavaSerializer.class.getName()) // Kryo cannot make records
                .setIfMissing("spark.app.name", "thalweg " + batchName)
                .setIfMissing("spark.ui.enabled", "false");
        if (given.contains("spark.submit.deployMode")) {
            settings.setIfMissing("spark.log.level", "WARN");
        } else if (master.needsSubmit()) {
            throw new BadInputException("--spark: " + master.url() + " needs the cluster's own Spark."
                    + " Start the batch with spark-submit, as docs/spark.md shows.");
        }
        if (master.isOnLoopback()) {
            // Spark binds to this address too, unless spark.driver.bindAddress names another.
            settings.setIfMissing(
                    "spark.driver.host", InetAddress.getLoopbackAddress().getHostAddress());
        }
        if (!master.isLocal()) {
            settings.setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkEngine.class)));
        }
        return settings;
    }

    private static long runMegabytes(SparkConf given, long byDefault) {
        String size = given.get(RUN_MEMORY, byDefault + "m");
        var refusal = new BadInputException(
                RUN_MEMORY + ": '" + size + "' is no heap for a run. Write something like 4g, and at least 64m.");
        try {
            long megabytes = given.getSizeAsMb(RUN_MEMORY, size);
            if (megabytes < LEAST_MEGABYTES) {
                throw refusal;
            }
            return megabytes;
        } catch (IllegalArgumentException notASize) {
            throw refusal;
        }
    }

    SparkConf settings() {
        return settings;
    }

    @Override
    public long megabytes(int runs) {
        return runMegabytes(settings, master.isLocal() ? shareAmong.apply(runs).megabytes() : CLUSTER_MEGABYTES);
    }

    @Override
    public void work(Backlog backlog) {
        if (backlog.size() == 0) {
            return;
        }
        try (JavaSparkContext spark = connect()) {
            new Dispatcher(spark, backlog, megabytes(backlog.size())).work();
        } finally {
            Workshop.close(); // with a local master, this process was the executor too
            awaitStop();
        }
    }

    /** After Ctrl-C it is Spark's own shutdown hook that stops it, and that needs a moment to remove its files. */
    private static void awaitStop() {
        long start = System.nanoTime();
        while (SparkEnv.get() != null && System.nanoTime() - start < LONGEST_STOP.toNanos()) {
            LockSupport.parkNanos(LONGEST_STOP.toNanos() / 200);
        }
    }

    private JavaSparkContext connect() {
        master.requireReachable();
        try {
            return new JavaSparkContext(settings);
        } catch (Exception refusal) { // Scala throws checked exceptions without declaring them
            String reason = refusal.toString().lines().findFirst().orElse("");
            throw new BadInputException("--spark: Spark did not start on " + master.url() + " (" + reason
                    + "). Check the address and the settings, and that the cluster runs Spark 4.");
        }
    }
}
