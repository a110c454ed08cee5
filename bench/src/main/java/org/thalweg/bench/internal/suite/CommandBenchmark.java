package org.thalweg.bench.internal.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Short commands from start to end, by the launcher in the working folder. */
final class CommandBenchmark {
    private static final Path OUT = Path.of("out", "bench-commands");
    private static final double CAVITY_TARGET = 5, VERSION_SECONDS = 0.3, CHECK_SECONDS = 1;

    /** About the fewest that bring all three extrema within 1 %. */
    private static final int CAVITY_NODES = 3000;

    /** Botella and Peyret, Computers and Fluids 27 (1998) 421, for a lid that moves to the right. */
    private static final Map<String, Double> EXTREMA = Map.of(
            "/lines/vertical/velocity_min/0", -0.3885698,
            "/lines/horizontal/velocity_max/1", 0.3769447,
            "/lines/horizontal/velocity_min/1", -0.5270771);

    private CommandBenchmark() {}

    /** The peer's time is that of its solver alone, and its own error is 1.6 %. */
    static void cavity(Path peers, Scores scores) throws IOException, InterruptedException {
        Command peer =
                Command.run(List.of(peers.resolve("cavity-openfoam").toString()), Map.of("OMP_NUM_THREADS", "1"));
        for (int threads = 2; threads >= 1; threads--) {
            double seconds = thalweg(
                    "solve",
                    "cases/cavity.toml",
                    "--set=mesh.nodes=" + CAVITY_NODES,
                    "--threads=" + threads,
                    "--out=" + OUT);
            JsonNode summary = JsonMapper.shared().readTree(Files.readString(OUT.resolve("summary.json")));
            for (Map.Entry<String, Double> extremum : EXTREMA.entrySet()) {
                Scores.requireAgreement(
                        extremum.getKey(), summary.at(extremum.getKey()).asDouble(), extremum.getValue(), 0.01);
            }
            scores.add(
                    "OpenFOAM: the cavity at Re 1000" + Suite.on(threads),
                    Suite.targetFor(threads, CAVITY_TARGET),
                    peer.number("\"seconds\": ([^,]+),"),
                    seconds);
        }
    }

    /** The launcher's first call may have to build. */
    static void start(Scores scores) throws IOException, InterruptedException {
        thalweg("--version");
        double version = thalweg("--version");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        scores.add("The limit: --version", 1, VERSION_SECONDS, version);
        scores.add(
                "java -version: --version",
                Scores.NO_TARGET,
                Command.run(List.of(java, "-version"), Map.of()).seconds(),
                version);
        scores.add("The limit: check", 1, CHECK_SECONDS, thalweg("check", "cases/pipe-bend.toml", "--out=" + OUT));
    }

    private static double thalweg(String... arguments) throws IOException, InterruptedException {
        return Command.run(OwnRun.launcher(arguments), Map.of()).seconds();
    }
}
