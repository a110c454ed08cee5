"""Checks Thalweg as it is installed: from a clone, from the release archive, and as a library of another Maven project.

Every path has spaces and accents, and a design must have the same bytes in every locale. Needs git, Maven and glibc's
locale sources. Nothing is installed in the user's own Maven repository.

Usage: check_install.py NEW_FOLDER
"""

import concurrent.futures
import os
import pathlib
import re
import shutil
import subprocess
import sys
import zipfile

ROOT = pathlib.Path(__file__).resolve().parent.parent
VERSION = re.search(r"<version>(.*?)</version>", (ROOT / "pom.xml").read_text("utf-8"))[1]
RELEASE = f"thalweg-{VERSION}"
SECONDS_EACH = 300

# So short a run is over sooner without the optimising compiler.
QUICK_START = "-XX:TieredStopAtLevel=1"
SMALL_BUDGET = ["--set", "mesh.nodes=400", "--set", "design.reanalysis=false", "--threads", "1", "--quiet"]
SHAPE_FILES = ["fluid.msh", "fields.vtu", "design.svg", "design.dxf", "design.stl"]

GERMAN = {"LANG": "de_DE.UTF-8"}
OTHER_LOCALES = {
    "Latin-1": {"LANG": "de_DE.ISO-8859-1"},
    "missing, with Turkish letters": {"LANG": "xx_YY.UTF-8", "JAVA_OPTS": "-Duser.language=tr -Duser.country=TR"},
    "half missing, with Arabic digits": {
        **GERMAN,
        "LC_TIME": "xx_YY.UTF-8",
        "JAVA_OPTS": "-Duser.language=ar -Duser.country=EG",
    },
}

USERS_POM = """<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>bend</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>{}</dependencies>
</project>
"""


def require(holds, complaint):
    if not holds:
        sys.exit(f"error: {complaint}")


def code_in_docs(language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / "docs/java-api.md").read_text("utf-8"), re.S)[1]


def plugin(group, name, goal):
    """In the version that the project's own build has already fetched."""
    version = re.search(f"{name}</artifactId>\\s*<version>(.*?)<", (ROOT / "pom.xml").read_text("utf-8"))[1]
    return f"{group}:{name}:{version}:{goal}"


class Site:
    """A user's machine: a folder, a few locales, and a Maven repository without Thalweg in it."""

    def __init__(self, folder):
        self.home = folder / "Jürgen's café"
        self.locales = folder / "locales"
        self.repository = folder / "repository"
        for made in (self.home, self.locales, self.repository / "org"):
            made.mkdir(parents=True)
        for charset in ("UTF-8", "ISO-8859-1"):
            self.run(["localedef", "-i", "de_DE", "-f", charset, self.locales / f"de_DE.{charset}"], {})
        require(self.run(["locale", "decimal_point"], GERMAN) == ",\n", "the German locale does not work")
        cache = pathlib.Path.home() / ".m2/repository"
        for group in [*cache.glob("*"), *cache.glob("org/*")]:
            name = group.relative_to(cache)
            if str(name) not in ("org", "org/thalweg"):
                (self.repository / name).symlink_to(group)

    def run(self, command, locale, cwd=None):
        inherited = {key: value for key, value in os.environ.items() if not key.startswith(("LC_", "LANG", "GIT_"))}
        options = f"{QUICK_START} -Xmx1g {locale.get('JAVA_OPTS', '')}"
        done = subprocess.run(
            command,
            cwd=cwd or self.home,
            env={**inherited, **locale, "LOCPATH": str(self.locales), "JAVA_OPTS": options},
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=SECONDS_EACH,
        )
        require(done.returncode == 0, f"{command} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
        return done.stdout

    def maven(self, project, *arguments):
        return self.run(["mvn", "-B", "-q", f"-Dmaven.repo.local={self.repository}", *arguments], GERMAN, project)

    def clone(self):
        """Of the working tree as it is, so that a change can be checked before it is committed."""
        origin, clone = self.home / "dépôt.git", self.home / "mein Klön"
        self.run(["git", "init", "-q", "--bare", origin], {})
        git = ["git", f"--git-dir={origin}", f"--work-tree={ROOT}", "-c", "user.name=ci", "-c", "user.email=ci@localhost"]
        self.run([*git, "add", "--all"], {}, ROOT)
        self.run([*git, "commit", "-q", "--no-gpg-sign", "-m", "The working tree"], {}, ROOT)
        self.run(["git", "clone", "-q", origin.as_uri(), clone], {})
        return clone

    def design(self, installed, title, locale):
        case, out = self.home / f"coude à 90° {title}.toml", self.home / f"Entwürfe {title}"
        shutil.copy(installed / "cases/pipe-bend.toml", case)
        self.run([installed / "thalweg", "optimize", case, "--out", out, *SMALL_BUDGET], locale)
        return {name: (out / name).read_bytes() for name in SHAPE_FILES}


def unpack(site, clone):
    target = site.home / "opt é"
    target.mkdir()
    site.run(["tar", "-xzf", clone / f"app/target/{RELEASE}.tar.gz", "-C", target], {})
    files = {str(file.relative_to(target)) for file in target.rglob("*") if file.is_file()}
    with zipfile.ZipFile(clone / f"app/target/{RELEASE}.zip") as archive:
        require(files == {name for name in archive.namelist() if not name.endswith("/")}, "the two archives differ")
    for name in ("thalweg.cmd", "README.md", "docs/installing.md", "licenses/NOTICE.txt"):
        require(f"{RELEASE}/{name}" in files, f"the archive lacks {name}")
    return target / RELEASE


def check_commands(site, installed):
    link = site.home / "thalweg"
    link.symlink_to(installed / "thalweg")
    require(site.run([link, "--version"], GERMAN) == f"thalweg {VERSION}\n", "--version is wrong")
    press_tab = 'source "$0"; COMP_WORDS=(thalweg optim) COMP_LINE="thalweg optim" COMP_CWORD=1; _complete_thalweg'
    offered = site.run(["bash", "-c", press_tab + '; echo "${COMPREPLY[@]}"', installed / "completion/thalweg.bash"], {})
    require(offered == "optimize\n", f"completion offers {offered!r}")


def check_library(site):
    with zipfile.ZipFile(site.repository / f"org/thalweg/thalweg-app/{VERSION}/thalweg-app-{VERSION}.jar") as jar:
        foreign = [name for name in jar.namelist() if name.startswith(("org/thalweg/mesh/", "picocli/"))]
    require(not foreign, f"the installed jar holds other modules or libraries, such as {foreign[:1]}")
    project = site.home / "eigenes Prögramm"
    source = project / "src/main/java/org/thalweg/example/PipeBend.java"
    source.parent.mkdir(parents=True)
    source.write_text(code_in_docs("java"), "utf-8")
    (project / "pom.xml").write_text(USERS_POM.format(code_in_docs("xml")), "utf-8")
    printed = site.maven(
        project,
        plugin("org.apache.maven.plugins", "maven-compiler-plugin", "compile"),
        plugin("org.codehaus.mojo", "exec-maven-plugin", "java"),
        "-Dexec.mainClass=org.thalweg.example.PipeBend",
    )
    require(re.search(r"^power 0\.015", printed, re.M), f"the example printed:\n{printed}")


def main():
    site = Site(pathlib.Path(sys.argv[1]).resolve())
    clone = site.clone()
    designs = {"clone, German": site.design(clone, "clone", GERMAN)}
    site.maven(clone, "-Prelease", "-Dquick", "-DskipTests", "install")
    installed = unpack(site, clone)
    shutil.rmtree(clone)
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        checks = [pool.submit(check_library, site), pool.submit(check_commands, site, installed)]
        locales = {"C": {"LC_ALL": "C"}, "German": GERMAN, **OTHER_LOCALES}
        runs = {f"archive, {title}": pool.submit(site.design, installed, title, locales[title]) for title in locales}
        designs.update({title: run.result() for title, run in runs.items()})
        for check in checks:
            check.result()
    for title, files in designs.items():
        for name in SHAPE_FILES:
            require(files[name] == designs["archive, C"][name], f"{name} ({title}) differs from that in the C locale")
    print(f"{len(designs)} designs have the same bytes, and another Maven project runs the example.")


if __name__ == "__main__":
    main()
