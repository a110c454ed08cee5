"""Checks that runs have the same figures alone, in a batch, in shards and on Spark, also when a worker is killed.

Usage: check_sweeps.py NEW_FOLDER
"""

import csv
import json
import pathlib
import signal
import subprocess
import sys
import time

from spark_cluster import JARS, QUICK_START, Cluster, Processes, is_alive, wait_for

LAUNCHER = pathlib.Path(__file__).resolve().parent.parent / "thalweg"
SECONDS_IN_ALL = 180
QUICK_EXECUTORS = f"spark.executor.extraJavaOptions={QUICK_START[0]}"

# They share a name, and differ in where the outlet begins.
MESHES = {"near/part.msh": 4, "far & wide/part.msh": 7}
FRACTIONS = [0.3, 0.4]

FLOW = """
[domain]
mesh = "near/part.msh"
[fluid]
viscosity = 0.0133
[boundary.inlet]
type = "inlet"
flow_rate = 0.0266
[boundary.outlet]
type = "outlet"
"""
DESIGN = """
[design]
fluid_fraction = 0.3
start = "full"
reanalysis = false
[mesh]
nodes = 400
"""
FILES = {
    "flow.toml": FLOW,
    "design.toml": FLOW + DESIGN,
    "designs.toml": f"""case = "design.toml"
[vary]
"domain.mesh" = {json.dumps(list(MESHES))}
"design.fluid_fraction" = {FRACTIONS}
""",
    # The second viscosity has no steady flow that can be found.
    "flows.toml": 'case = "flow.toml"\n[vary]\n"fluid.viscosity" = [0.01, 1e-12]\n',
}


def require(condition, failure):
    if not condition:
        sys.exit(f"check_sweeps: {failure}")


def square(outlet, cells=10):
    """The unit square in MSH 2.2, with an inlet on the left and an outlet at the bottom, each two cells wide."""
    def node(i, j):
        return 1 + i + j * (cells + 1)

    nodes = [f"{node(i, j)} {i / cells} {j / cells} 0" for j in range(cells + 1) for i in range(cells + 1)]
    elements = [f"1 2 1 1 {node(0, j)} {node(0, j + 1)}" for j in (7, 8)]
    elements += [f"1 2 2 2 {node(i, 0)} {node(i + 1, 0)}" for i in (outlet, outlet + 1)]
    for j in range(cells):
        for i in range(cells):
            elements += [f"2 2 3 3 {node(i, j)} {corner} {node(i + 1, j + 1)}"
                         for corner in (node(i + 1, j), node(i, j + 1))]
    sections = {
        "PhysicalNames": ['1 1 "inlet"', '1 2 "outlet"', '2 3 "fluid"'],
        "Nodes": nodes,
        "Elements": [f"{number} {element}" for number, element in enumerate(elements, 1)],
    }
    return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n" + "".join(
        "\n".join([f"${name}", str(len(lines)), *lines, f"$End{name}\n"]) for name, lines in sections.items())


def is_figure(name):
    return name.split(".")[0] not in ("seconds", "threads", "timing")


def figures(run):
    """Numbers stay as they are written, in digits that tell any two doubles apart."""
    summary = json.loads((run / "summary.json").read_text(), parse_float=str)
    return {name: value for name, value in summary.items() if is_figure(name)}


def table(batch):
    with (batch / "results.csv").open(encoding="utf-8-sig") as file:
        return [{name: value for name, value in row.items() if is_figure(name)} for row in csv.DictReader(file)]


def contents(batch):
    """All that must not depend on where a batch was computed."""
    found = {"the table": table(batch)}
    for row in found["the table"]:
        run = batch / "runs" / row["run"]
        found[f"{run.name}: the figures"] = figures(run)
        found[f"{run.name}: the list of files"] = sorted(file.name for file in run.iterdir())
        for file in [run / "case.toml", *run.glob("fluid.msh"), *run.glob("fields.vtu")]:
            found[f"{run.name}: {file.name}"] = file.read_bytes()
    return found


class Check(Processes):
    def __init__(self, folder):
        super().__init__(folder)
        self.started = time.monotonic()

    def thalweg(self, out, *arguments):
        # The runs of a batch are in processes of their own, which get none of these but the heap.
        options = ["-Xmx1g", *QUICK_START, f"-D{QUICK_EXECUTORS}"]
        return self.start(out, [LAUNCHER, *arguments, "--quiet", "--out", out], JAVA_OPTS=" ".join(options))

    def finish(self, process, status=0):
        require(process.wait() == status, f"{process.args} ended with {process.returncode}:\n{process.log.read_text()}")
        return process.log.read_text()

    def same(self, batch, reference):
        found, expected = contents(self.folder / batch), contents(self.folder / reference)
        for what in expected:
            require(found.get(what) == expected[what], f"{batch} differs from {reference} in {what}")
        print(f"check_sweeps: {batch} equals {reference}, after {time.monotonic() - self.started:.0f} s", flush=True)

    def without_spark(self):
        self.finish(self.thalweg("plain", "batch", "designs.toml"))
        rows = table(self.folder / "plain")
        require(len({row["design.objective"] for row in rows}) == 4, f"the four designs do not all differ: {rows}")

        last = [f"--set=domain.mesh={list(MESHES)[-1]}", f"--set=design.fluid_fraction={FRACTIONS[-1]}"]
        self.finish(self.thalweg("alone", "optimize", "design.toml", *last))
        require(figures(self.folder / "alone") == figures(self.folder / "plain/runs" / rows[-1]["run"]),
                "the last design has other figures alone")

        for shard in [self.thalweg("shards", "batch", "designs.toml", "--shard", f"{i}/2", "--jobs=1") for i in (1, 2)]:
            self.finish(shard)
        require(len(list(self.folder.glob("shards/runs/*/summary.json"))) == 4, "the shards have left out a run")
        self.finish(self.thalweg("shards", "batch", "designs.toml"))
        self.same("shards", "plain")

        self.finish(self.thalweg("flows", "batch", "flows.toml"), status=1)
        require([row["status"] for row in table(self.folder / "flows")] == ["converged", "failed"], "no flow failed")

    def on_spark(self):
        said = self.finish(self.thalweg("local", "batch", "designs.toml", "--spark", "local[2]"))
        require("Spark" not in said, f"Spark was not quiet:\n{said}")
        self.same("local", "plain")

        cluster = Cluster(self)
        driver = self.thalweg("standalone", "batch", "designs.toml", f"--spark={cluster.url}")
        wait_for("a first result", lambda: any(self.folder.glob("standalone/runs/*/summary.json")) or driver.poll())
        require(driver.poll() is None, f"the batch ended early:\n{driver.log.read_text()}")
        orphans = wait_for("a busy worker", cluster.kill_a_busy_worker, seconds=20)
        wait_for("the killed executor's run to end", lambda: not any(map(is_alive, orphans)), seconds=10)
        require("Lost executor" in self.finish(driver), "the driver did not tell of its lost executor")
        self.same("standalone", "plain")

        self.finish(cluster.start("submitted", "org.apache.spark.deploy.SparkSubmit", "--master", cluster.url,
                                  "--conf", "spark.thalweg.memory=512m", "--conf", QUICK_EXECUTORS,
                                  JARS.parent / "thalweg-spark.jar",
                                  "batch", "flows.toml", "--spark", cluster.url, "--out", "submitted"), status=1)
        self.same("submitted", "flows")


if __name__ == "__main__":
    folder = pathlib.Path(sys.argv[1]).resolve()
    for name, text in (FILES | {name: square(outlet) for name, outlet in MESHES.items()}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    subprocess.run([LAUNCHER, "batch", "--spark=local", "--help"], check=True, stdout=subprocess.DEVNULL)  # builds
    for ending in signal.SIGALRM, signal.SIGTERM:
        signal.signal(ending, lambda number, frame: require(False, f"ended by {signal.Signals(number).name}"))
    signal.alarm(SECONDS_IN_ALL)
    with Check(folder) as check:
        check.without_spark()
        check.on_spark()
