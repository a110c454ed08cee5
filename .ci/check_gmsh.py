"""Has Gmsh save one channel in every way that people use, and checks Poiseuille's pressure drop on each file.

Usage: check_gmsh.py FOLDER [COMMAND...]    COMMAND runs Thalweg, and is ./thalweg by default
"""

import dataclasses
import gzip
import pathlib
import re
import struct
import subprocess
import sys
import typing

# A channel 2 long and 1 wide, in two halves.
CHANNEL = """
h = 1 / 16;
Point(1) = {0, 0, 0, h}; Point(2) = {1, 0, 0, h}; Point(3) = {2, 0, 0, h};
Point(4) = {2, 1, 0, h}; Point(5) = {1, 1, 0, h}; Point(6) = {0, 1, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {5, 4}; Line(5) = {6, 5}; Line(6) = {6, 1};
Line(7) = {2, 5};
Curve Loop(1) = {1, 7, -5, 6}; Plane Surface(1) = {1};
Curve Loop(2) = {2, 3, -4, -7}; Plane Surface(2) = {2};
"""
GROUPS = """
Physical Curve("inlet", 1) = {6}; Physical Curve("outlet", 2) = {3}; Physical Curve("walls", 3) = {1, 2, 4, 5};
Physical Surface("fluid", 4) = {1, 2};
"""
ACCENTED = GROUPS.replace("inlet", "entrée d'eau").replace("outlet", "Auslaß 1")
SOLID = "Recombine Surface{2}; Extrude {0, 0, 0.125} { Surface{1, 2}; Layers{2}; Recombine; }"
REGULAR = "Transfinite Curve{:} = 17; Transfinite Surface{:};"  # Gmsh cannot triangulate far from the origin
INLET, OUTLET = 'type = "inlet"\nflow_rate = 1.0\n', 'type = "outlet"\n'

CASE = """[domain]
mesh = "{mesh}"

[fluid]
density = 1.0
viscosity = 0.1

[solver]
method = "{method}"

{boundaries}
[expect."flow.pressure_drop"]
value = 2.4
tolerance = 0.02
source = "Exact: 12 mu q L / H^3."
"""


def named(inlet, outlet):
    return f'[boundary."{inlet}"]\n{INLET}[boundary."{outlet}"]\n{OUTLET}'


def ports(inlet, outlet):
    return f"[boundary.in]\n{INLET}center = {inlet}\nwidth = 1\n[boundary.out]\n{OUTLET}center = {outlet}\nwidth = 1\n"


def moved(motion):
    return f"{motion} {{ Surface{{1, 2}}; }}"


def turned(axis, angle):
    return moved(f"Rotate {{{{{axis}}}, {{0, 0, 0}}, {angle}}}")


def binary_40(text):
    """Gmsh no longer writes MSH 4.0 in binary, so this packs its text: i is an int, Q a count and d a double."""

    def section(match):
        words, packed = iter(match[2].split()), bytearray()

        def take(kinds):
            values = [float(next(words)) if kind == "d" else int(next(words)) for kind in kinds]
            packed.extend(struct.pack("<" + kinds, *values))
            return values

        if match[1] == b"Entities":
            for dimension, count in enumerate(take("QQQQ")):
                for _ in range(count):
                    take("i" * take("iddddddQ")[-1])
                    if dimension > 0:
                        take("i" * take("Q")[0])
        else:
            for _ in range(take("QQ")[0]):
                _, dimension, _, count = take("iiiQ")
                take(("iddd" if match[1] == b"Nodes" else "i" * (dimension + 2)) * count)
        return b"$%s\n%s\n$End" % (match[1], packed)

    packed = re.sub(rb"(?s)\$(Entities|Nodes|Elements)\n(.*?)\$End", section, text)
    return packed.replace(b"4 0 8\n", b"4 1 8\n" + struct.pack("<i", 1) + b"\n", 1)


@dataclasses.dataclass
class Way:
    """How a file is made. `sign` is a pattern that shows that Gmsh did as it was asked."""

    name: str
    geo: str = GROUPS
    options: str = ""
    sign: bytes = b""
    boundaries: str = named("inlet", "outlet")
    method: str = "vms"
    afterwards: typing.Callable[[bytes], bytes] = bytes


SLAB = """[boundary]
left = { type = "inlet", velocity = ["6 * y * (1 - y)", 0, 0] }
right.type = "outlet"
back.type = "slip"
front.type = "slip"
"""
WAYS = [
    Way("msh1", options="-format msh1", sign=rb"^\$NOD", boundaries=named(1, 2)),
    Way("msh22", options="-format msh22", sign=rb"2.2 0 8"),
    Way("msh22-binary", options="-format msh22 -bin", sign=rb"2.2 1 8"),
    Way("msh40", options="-format msh40", sign=rb"\n4 0 8"),
    Way("msh40-binary", options="-format msh40", sign=rb"\n4 1 8", afterwards=binary_40),
    Way("msh41", sign=rb"4.1 0 8"),
    Way("msh41-binary", options="-bin", sign=rb"4.1 1 8"),
    Way("gzipped", sign=rb"^\x1f\x8b", afterwards=gzip.compress),
    Way("save-all", options="-save_all", sign=rb"\n1 7 1 16\n"),
    Way("save-all-22", options="-save_all -format msh22", sign=rb"\n1 15 2 0 1 1\n", boundaries=named("left", "right")),
    Way("parametric", options="-save_parametric", sign=rb"\n2 1 1 \d+\n"),
    Way("parametric-22", options="-save_parametric -format msh22 -bin", sign=rb"ParametricNodes"),
    Way("partitioned", options="-part 3 -part_ghosts -bin", sign=rb"GhostElements"),
    Way("partitioned-40", options="-part 3 -format msh40", sign=rb"PartitionedEntities"),
    Way("partitioned-22", options="-part 3 -part_ghosts -format msh22", sign=rb" 2 5 4 \d 2 \d -\d "),
    Way("periodic", GROUPS + "Periodic Curve{5, 4} = {1, 2} Translate {0, 1, 0};", sign=rb"\$Periodic"),
    Way("second-order", options="-order 2", sign=rb"\n2 1 9 \d+\n"),
    Way("fifth-order", options="-order 5 -bin"),
    Way("serendipity", GROUPS + "Recombine Surface{1, 2}; Mesh.SecondOrderIncomplete = 1;", "-order 2", rb"\n2 1 16 \d+\n"),
    Way("mixed", GROUPS + "Recombine Surface{2};", sign=rb"(?s)\n2 1 2 \d+\n.*\n2 2 3 \d+\n"),
    Way("mixed-polymac", GROUPS + "Recombine Surface{2};", method="polymac"),
    Way("gaps", GROUPS + "Point(9) = {5, 5, 0, h}; Line(9) = {4, 9}; Mesh.Renumber = 0;", sign=rb"Nodes\n\d+ (\d+) 1 (?!\1\n)"),
    Way("stray-points", GROUPS + 'Point(9) = {5, 5, 5}; Physical Point("probe") = {9};', sign=rb"\n5 5 5\n"),
    Way("either-orientation", GROUPS + "ReverseMesh Surface{2}; ReverseMesh Curve{3};"),
    Way("several-groups", GROUPS + 'Physical Curve("ends") = {3, 6}; Physical Surface("half") = {1};'),
    Way("several-groups-22", GROUPS + 'Physical Curve("ends") = {3, 6}; Physical Surface("half") = {1};', "-format msh22"),
    Way("one-tag-twice", GROUPS.replace('"fluid", 4', '"fluid", 1'), sign=rb'2 1 "fluid"', boundaries=named(1, 2)),
    Way("accents", ACCENTED, sign="é".encode(), boundaries=named("entrée d'eau", "Auslaß 1")),
    Way(
        "accents-latin1",
        ACCENTED,
        sign=rb"entr\xe9e",
        boundaries=named("entrée d'eau", "Auslaß 1"),
        afterwards=lambda text: text.decode().encode("latin-1"),
    ),
    Way("no-groups-sides", "", boundaries=named("left", "right")),
    Way("no-groups-ports", "Recombine Surface{1};", boundaries=ports([0, 0.5], [2, 0.5])),
    Way("plane-z", moved("Translate {0, 0, 3}") + GROUPS),
    Way("plane-xz", turned("1, 0, 0", "Pi / 2"), boundaries=ports([0, 0.5], [2, 0.5])),
    Way("plane-yz", turned("0, 1, 0", "-Pi / 2"), boundaries=named("bottom", "top")),
    Way("plane-tilted", turned("1, 2, 3", 1) + GROUPS),
    Way("plane-tilted-ports", turned("1, 0, 0", 0.7), boundaries=ports([0, 0.5], [2, 0.5])),
    Way("far-away", moved("Translate {1e6, -1e6, 1e6}") + GROUPS + REGULAR, sign=rb"\n1000002 "),
    Way("far-away-tilted", turned("1, 2, 3", 1) + moved("Translate {1e6, 1e6, 1e6}") + GROUPS + REGULAR, method="polymac"),
    Way("solid", SOLID, "-3 -order 3", rb"(?s)\n3 1 90 .*\n3 2 92 ", SLAB),
]


def save(way, folder):
    """Makes the mesh, and returns its case."""
    geo, mesh, case = (folder / f"{way.name}.{extension}" for extension in ("geo", "msh", "toml"))
    geo.write_text(CHANNEL + way.geo + "\n", encoding="utf-8")
    subprocess.run(["gmsh", geo, "-2", "-v", "1", *way.options.split(), "-o", mesh], check=True)
    mesh.write_bytes(way.afterwards(mesh.read_bytes()))
    if not re.search(way.sign, mesh.read_bytes()):
        sys.exit(f"check_gmsh: {mesh} was not saved as asked, for it lacks {way.sign}")
    case.write_text(CASE.format(mesh=mesh.name, method=way.method, boundaries=way.boundaries), encoding="utf-8")
    return case


def main(folder, *command):
    folder = pathlib.Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    cases = [save(way, folder) for way in WAYS]
    verify = [*(command or ["./thalweg"]), "verify", "--quiet", "--threads", "1", "--out", folder / "out", *cases]
    sys.exit(subprocess.run(verify).returncode)


if __name__ == "__main__":
    main(*sys.argv[1:])
