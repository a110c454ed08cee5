"""A standalone Spark cluster on the loopback address, made of the jars that the build fetches. For Linux."""

import contextlib
import itertools
import os
import pathlib
import re
import signal
import subprocess
import time

JARS = pathlib.Path(__file__).resolve().parent.parent / "cluster/target/jars"
JAVA = os.path.join(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"

# Spark's own processes are short-lived here, so they should start quickly rather than run fast.
QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]


def wait_for(what, find, seconds=90):
    """Returns the first true value of find()."""
    deadline = time.monotonic() + seconds
    while not (found := find()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited {seconds} s for {what}")
        time.sleep(0.02)
    return found


def children_of(pid):
    children = []
    for stat in pathlib.Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            if stat.read_text().rpartition(")")[2].split()[1] == str(pid):
                children.append(int(stat.parent.name))
    return children


def is_alive(pid):
    try:
        return pathlib.Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


class Processes(contextlib.ExitStack):
    """Starts programs, each with a log in the folder, and in the end kills them with all that they started."""

    def __init__(self, folder):
        super().__init__()
        self.folder = folder
        self.numbers = itertools.count(1)

    def start(self, name, command, **environment):
        log = self.folder / f"{next(self.numbers)}-{name}.log"
        with log.open("w") as out:
            process = subprocess.Popen(command, cwd=self.folder, env=os.environ | environment, start_new_session=True,
                                       stdin=subprocess.DEVNULL, stdout=out, stderr=subprocess.STDOUT)
        process.log = log
        self.callback(self._kill, process)
        return process

    @staticmethod
    def _kill(process):
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()


class Cluster:
    """A master and two workers of one core each. Every port is one that the system finds free."""

    def __init__(self, processes):
        self.processes = processes
        self.home = processes.folder / "spark"
        self.home.mkdir()
        (self.home / "jars").symlink_to(JARS)
        ports = ["--host", "127.0.0.1", "--port", "0", "--webui-port", "0"]
        master = self.start("master", "org.apache.spark.deploy.master.Master", *ports)
        self.url = wait_for("the master", lambda: re.search(r"spark://127\.0\.0\.1:\d+", master.log.read_text()))[0]
        self.workers = {}
        for name in "worker-1", "worker-2":
            self.workers[name] = self.start(name, "org.apache.spark.deploy.worker.Worker", *ports, "--cores", "1",
                                            "--memory", "1g", "--work-dir", self.home / name, self.url)
        wait_for("the workers", lambda: master.log.read_text().count("Registering worker") == 2)

    def start(self, name, main_class, *arguments):
        java = [JAVA, *QUICK_START, f"-Djava.io.tmpdir={self.home}", "-Dspark.master.rest.enabled=false"]
        return self.processes.start(name, [*java, "-cp", f"{JARS}/*", main_class, *arguments],
                                    SPARK_HOME=str(self.home), SPARK_SCALA_VERSION="2.13", SPARK_LOCAL_IP="127.0.0.1")

    def kill_a_busy_worker(self):
        """Kills a worker and its executor amid a run, and returns the processes left by that. None if no run is on."""
        for name, worker in self.workers.items():
            for executor in children_of(worker.pid):
                if self._is_busy(name) and (orphans := children_of(executor)):
                    os.kill(executor, signal.SIGSTOP)  # so that the run cannot end between the look and the kill
                    if self._is_busy(name):
                        worker.kill()
                        os.kill(executor, signal.SIGKILL)
                        return orphans
                    os.kill(executor, signal.SIGCONT)
        return None

    def _is_busy(self, name):
        return any((self.home / name).glob("app-*/*/thalweg*/run*"))
