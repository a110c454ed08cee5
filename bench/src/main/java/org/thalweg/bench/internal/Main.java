package org.thalweg.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.bench.internal.designs.DesignsCommand;
import org.thalweg.bench.internal.fuzz.FuzzCommand;
import org.thalweg.bench.internal.suite.Suite;
import org.thalweg.linalg.internal.Workers;

/** Chooses a benchmark by name. The exit status is 1 if it misses its target, and 2 for bad arguments. */
public final class Main {
    private static final String USAGE = """
            usage, from the project's root: java -jar bench/target/bench.jar BENCHMARK
              PEERS_FOLDER [ROUNDS] [PART...]
                                       beside FreeFEM, BAMG, MUMPS and OpenFOAM; the parts are design, growth,
                                       remeshing, factorisation, assembly, product, cavity and start
              poisson                  multigrid on a million cells, in 2D and 3D
              krylov                   a 3D flow by multigrid on 20,000 and 200,000 nodes; needs -Xmx4g
              bend-3d                  the time and memory of the 3D pipe bend's design
              cold-plate               the cold plate's design: its time, and its peak beside straight channels'
              box                      explicit steps on a box, against the bandwidth of memory
              read                     reading mesh files of a quarter of a million and a million cells
              batch                    throughput, memory and planning of batches
              corrector [FVCA_FOLDER]  iterations of PolyMAC's corrector on every mesh family;
                                       the folder holds 2d/*.typ2 and 3d/*.typ3
              ugawg FOLDER             the remesher on the four UGAWG cases; the folder holds their start meshes
              designs [SEED...]        random design problems; --first SEED, --count N, --set KEY=VALUE
              fuzz [PARSER...]         damaged files for every parser; --inputs N, --seed N
              corrector-scaling        the corrector's time on sixteen times the cells""";

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        try (Workers workers = Workers.of(Runtime.getRuntime().availableProcessors())) {
            System.exit(run(List.of(args), workers));
        }
    }

    static int run(List<String> args, Workers workers) throws IOException, InterruptedException {
        if (args.indexOf("designs") == 0) {
            return DesignsCommand.run(args.subList(1, args.size()));
        }
        if (args.indexOf("fuzz") == 0) {
            return FuzzCommand.run(args.subList(1, args.size()));
        }
        if (args.equals(List.of("poisson"))) {
            return status(PoissonBenchmark.run(workers));
        }
        if (args.equals(List.of("krylov"))) {
            return status(KrylovBenchmark.run(workers));
        }
        if (args.equals(List.of("bend-3d"))) {
            return status(Bend3dBenchmark.run());
        }
        if (args.equals(List.of("cold-plate"))) {
            return status(ColdPlateBenchmark.run());
        }
        if (args.equals(List.of("read"))) {
            return status(ReadBenchmark.run());
        }
        if (args.equals(List.of("batch"))) {
            return status(BatchBenchmark.run());
        }
        if (args.equals(List.of("box"))) {
            return status(BoxBenchmark.run(workers));
        }
        if (args.equals(List.of("corrector-scaling"))) {
            return status(ScalingBenchmark.run(workers));
        }
        if (args.equals(List.of("corrector"))) {
            return status(CorrectorBenchmark.onGeneratedMeshes(workers));
        }
        if (args.size() == 2 && args.get(0).equals("corrector") && isFolder(args.get(1))) {
            return status(CorrectorBenchmark.onFiles(Path.of(args.get(1)), workers));
        }
        if (args.size() == 2 && args.get(0).equals("ugawg") && isFolder(args.get(1))) {
            return status(UgawgBenchmark.run(Path.of(args.get(1)), workers));
        }
        boolean withRounds = args.size() >= 2 && args.get(1).matches("[1-9]\\d?");
        List<String> parts = args.stream().skip(withRounds ? 2 : 1).toList();
        if (!args.isEmpty() && Suite.parts().containsAll(parts) && isFolder(args.get(0))) {
            return status(Suite.run(Path.of(args.get(0)), withRounds ? Integer.parseInt(args.get(1)) : 3, parts));
        }
        System.err.println(USAGE);
        return 2;
    }

    private static boolean isFolder(String name) {
        boolean found = Files.isDirectory(Path.of(name));
        if (!found) {
            System.err.println("there is no folder " + name);
        }
        return found;
    }

    private static int status(boolean metTarget) {
        System.out.println(metTarget ? "target met" : "TARGET MISSED");
        return metTarget ? 0 : 1;
    }
}
