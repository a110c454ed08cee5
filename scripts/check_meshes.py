#!/usr/bin/env python3
"""Checks Thalweg's mesh readers and writers against other programs.

Reading: FOLDER/expected.tsv has a row for each mesh under FOLDER, with the columns `file`, `dimension`,
`space_dimension`, `cells` (as `triangle:8 quad:4`), `measure` and `groups` (as `1:2:"inlet"=10; ...`, that is
dimension, tag, name and elements). `thalweg mesh info` must agree with each row, and must refuse a surface in space.

Writing: the smallest mesh of each mixture of shapes is converted to each format. Thalweg, Gmsh, meshio and VTK must
read the copies with the same number of cells and the same measure. This needs gmsh, meshio and vtk installed.
"""

import argparse
import collections
import contextlib
import csv
import io
import json
import pathlib
import re
import shlex
import subprocess
import sys
import tempfile

import meshio
import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

TOLERANCE = 1e-9
# Programs split a warped quadrangle in different ways.
WARP_TOLERANCE = 1e-3
SIMPLICES = {"triangle", "tetra"}
SOLID_FACES = {
    "tetra": [(0, 2, 1), (0, 1, 3), (1, 2, 3), (2, 0, 3)],
    "pyramid": [(0, 3, 2, 1), (0, 1, 4), (1, 2, 4), (2, 3, 4), (3, 0, 4)],
    "wedge": [(0, 2, 1), (3, 4, 5), (0, 1, 4, 3), (1, 2, 5, 4), (2, 0, 3, 5)],
    "hexahedron": [(0, 3, 2, 1), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)],
}


class Refusal(Exception):
    """Thalweg ended with an error."""


def run(command, *arguments):
    done = subprocess.run([*command, "mesh", *map(str, arguments)], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise Refusal(f"status {done.returncode}: {done.stderr.strip()}")
    return done


def info(command, file):
    return json.loads(run(command, "info", "--json", file).stdout)


def shapes_of(row):
    """The number of cells of each shape, whatever their order."""
    counts = collections.Counter()
    for name, count in (entry.split(":") for entry in row["cells"].split()):
        counts[name.rstrip("0123456789")] += int(count)
    return counts


def groups_of(mesh):
    return {(group["dimension"], group["tag"], group["name"]): group["elements"] for group in mesh["groups"]}


def differences(cells, measure, wanted_cells, wanted_measure, tolerance=TOLERANCE):
    if cells != wanted_cells:
        yield f"{cells} cells, not {wanted_cells}"
    if not abs(measure - wanted_measure) <= tolerance * wanted_measure:
        yield f"measure {measure}, not {wanted_measure}"


def check_reading(command, folder, row):
    is_surface = row["dimension"] != row["space_dimension"]
    try:
        mesh = info(command, folder / row["file"])
    except Refusal as refusal:
        if not (is_surface and str(refusal).startswith("status 2") and "surface" in str(refusal)):
            yield str(refusal)
        return
    shapes = shapes_of(row)
    yield from differences(mesh["cells"], mesh["measure"], sum(shapes.values()), float(row["measure"]))
    found = groups_of(mesh)
    for dimension, tag, name, count in re.findall(r'(\d):(\d+):"([^"]*)"=(\d+)', row["groups"]):
        key = (int(dimension), int(tag), name)
        # Only a mesh of simplices keeps its groups of points and ridges.
        is_kept = key[0] >= mesh["dimension"] - 1 or set(shapes) <= SIMPLICES
        if is_kept and found.get(key) != int(count):
            yield f"group {key} has {found.get(key)} elements, not {count}"


def vector_area(corners):
    return np.cross(corners - corners[0], np.roll(corners, -1, axis=0) - corners[0]).sum(axis=0) / 2


def cell_measure(points, shape, nodes):
    """Signed, so that a cell that is written inside out shows. A polyhedron's nodes are the rings of its faces."""
    if shape in SOLID_FACES:
        nodes = [nodes[list(face)] for face in SOLID_FACES[shape]]
    elif not shape.startswith("polyhedron"):
        return vector_area(points[nodes])[2]
    apex = points[nodes[0][0]]
    return sum(vector_area(points[ring]) @ (points[ring].mean(axis=0) - apex) for ring in nodes) / 3


def totals(points, blocks):
    points = np.pad(points, ((0, 0), (0, 3 - points.shape[1])))
    measures = [cell_measure(points, shape, nodes) for shape, cells in blocks for nodes in cells]
    return len(measures), sum(measures)


def read_with_gmsh(file, dimension):
    """Measures what Gmsh saves of the file."""
    saved = file.with_name("saved.msh")
    done = subprocess.run(["gmsh", file, "-save", "-save_all", "-format", "msh22", "-o", saved], capture_output=True)
    if done.returncode != 0 or done.stderr:
        raise RuntimeError(done.stderr.decode().strip())
    return read_with_meshio(saved, dimension)


def read_with_meshio(file, dimension):
    with contextlib.redirect_stdout(io.StringIO()):  # it tries a .msh file as one of Ansys first, and says so
        mesh = meshio.read(file)
    return totals(mesh.points, [(block.type, block.data) for block in mesh.cells if block.dim == dimension])


def read_with_vtk(file, dimension):
    reader, sizes = vtkXMLUnstructuredGridReader(), vtkCellSizeFilter()
    reader.SetFileName(str(file))
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.Update()
    measures = vtk_to_numpy(sizes.GetOutput().GetCellData().GetArray("Area" if dimension == 2 else "Volume"))
    return len(measures), measures.sum()


READERS = {
    ".msh": {"Gmsh": read_with_gmsh, "meshio": read_with_meshio},
    ".mesh": {"Gmsh": read_with_gmsh, "meshio": read_with_meshio},
    ".vtu": {"meshio": read_with_meshio, "VTK": read_with_vtk},
}


def check_writing(command, source, row, copy):
    try:
        note = run(command, "convert", source, copy).stderr
        mesh = info(command, copy)
    except Refusal as refusal:
        yield str(refusal)
        return
    shapes, measure = shapes_of(row), float(row["measure"])
    tolerance = WARP_TOLERANCE if mesh["dimension"] == 3 and not set(shapes) <= SIMPLICES else TOLERANCE
    # MSH holds every fixed shape whole.
    may_split = copy.suffix != ".msh" or not set(shapes) <= {"triangle", "quad", *SOLID_FACES}
    cells = mesh["cells"] if may_split and "cells are written as" in note else sum(shapes.values())
    yield from differences(mesh["cells"], mesh["measure"], cells, measure, tolerance)
    for program, read in READERS[copy.suffix].items():
        try:
            faults = differences(*read(copy, mesh["dimension"]), cells, measure, tolerance)
        except (Exception, SystemExit) as failure:
            faults = [f"cannot read it ({failure})"]
        yield from (f"{program}: {fault}" for fault in faults)


def selection(rows):
    """The smallest mesh of each mixture of shapes, with groups if one has them."""
    chosen = {}
    for row in sorted(rows, key=lambda row: (not row["groups"], sum(shapes_of(row).values()))):
        if row["dimension"] == row["space_dimension"]:
            chosen.setdefault(frozenset(shapes_of(row)), row)
    return chosen.values()


def report(title, checks):
    passed = total = 0
    for name, check in checks:
        faults = list(check)
        print("FAIL" if faults else "ok  ", name, *(f"\n       {fault}" for fault in faults), flush=True)
        passed, total = passed + (not faults), total + 1
    print(f"{title}: {passed} of {total}\n")
    return 0 < passed == total


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=pathlib.Path, metavar="FOLDER")
    launcher = pathlib.Path(__file__).resolve().parent.parent / "thalweg"
    parser.add_argument("--thalweg", type=shlex.split, default=[launcher], metavar="COMMAND", help="runs Thalweg")
    parser.add_argument("--only", default="", metavar="PATTERN", help="a regular expression for the files to check")
    options = parser.parse_args()
    command, folder = options.thalweg, options.folder
    with open(folder / "expected.tsv", encoding="utf-8", newline="") as table:
        rows = csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE)
        rows = [row for row in rows if re.search(options.only, row["file"])]
    reads = report("read", ((row["file"], check_reading(command, folder, row)) for row in rows))
    with tempfile.TemporaryDirectory() as scratch:
        copies = [(row, pathlib.Path(scratch, "copy" + suffix)) for row in selection(rows) for suffix in READERS]
        writes = report(
            "written",
            (
                (f"{row['file']} as {copy.suffix}", check_writing(command, folder / row["file"], row, copy))
                for row, copy in copies
            ),
        )
    return 0 if reads and writes else 1


if __name__ == "__main__":
    sys.exit(main())
