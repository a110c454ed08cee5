"""Checks the result folder of a design, in 2D or 3D, with programs that share no code with Thalweg.

Usage: check_files.py FOLDER
"""

import collections
import json
import math
import pathlib
import signal
import struct
import subprocess
import sys
import tempfile

import ezdxf
import ezdxf.recover

from browser import Browser


def require(condition, failure):
    if not condition:
        sys.exit(f"check_files: {failure}")


def signed_area(points):
    return sum(a[0] * b[1] - b[0] * a[1] for a, b in zip(points, points[1:] + points[:1])) / 2


def signed_volume(a, b, c, d):
    u, v, w = ([p - q for p, q in zip(point, a)] for point in (b, c, d))
    return sum(u[i] * (v[i - 2] * w[i - 1] - v[i - 1] * w[i - 2]) for i in range(3)) / 6


def mesh_measure(file, dim):
    """The area of the triangles or the volume of the tetrahedra in an MSH 4.1 text file."""
    text = file.read_text()
    nodes, measure = {}, 0
    lines = iter(text.split("$Nodes\n")[1].splitlines())
    for _ in range(int(next(lines).split()[0])):
        tags = [next(lines).strip() for _ in range(int(next(lines).split()[3]))]
        nodes.update((tag, [float(x) for x in next(lines).split()]) for tag in tags)
    lines = iter(text.split("$Elements\n")[1].splitlines())
    for _ in range(int(next(lines).split()[0])):
        dimension, _, _, count = next(lines).split()
        elements = [next(lines).split()[1:] for _ in range(int(count))]
        if int(dimension) == dim:
            cells = ([nodes[tag] for tag in element] for element in elements)
            measure += sum(abs(signed_area(cell) if dim == 2 else signed_volume(*cell)) for cell in cells)
    return measure


def check_dxf(file, area):
    drawing, audit = ezdxf.recover.readfile(file)
    faults = [entry.message for entry in audit.errors + audit.fixes]
    require(not faults, f"ezdxf finds fault with {file}: {faults}")
    space = ezdxf.readfile(file).modelspace()
    require(all(loop.closed for loop in space.query("LWPOLYLINE")), "a polyline is open")
    require(all(entity.dxf.layer in drawing.layers for entity in space), "a layer is not declared")
    found = sum(signed_area(list(loop.vertices())) for loop in space.query('LWPOLYLINE[layer=="FLUID"]'))
    require(math.isclose(found, area, rel_tol=1e-8), f"the DXF encloses {found}, the mesh {area}")


def check_stl(file):
    """Returns the volume and the height."""
    data = file.read_bytes()
    facets = [(row[3:6], row[6:9], row[9:12]) for row in struct.iter_unpack("<12fH", data[84:])]
    require(len(facets) == int.from_bytes(data[80:84], "little"), "the STL miscounts its facets")
    edges = collections.Counter(edge for a, b, c in facets for edge in ((a, b), (b, c), (c, a)))
    require(all(count == 1 and edges[b, a] == 1 for (a, b), count in edges.items()), "an STL edge lacks two facets")
    require(all(len(set(facet)) == 3 for facet in facets), "an STL facet has no area")
    volume = sum(signed_volume(facets[0][0], *facet) for facet in facets)
    meshed = meshed_volume(file)
    require(math.isclose(meshed, volume, rel_tol=1e-5), f"Gmsh meshes {meshed} of the {volume} in {file.name}")
    return volume, max(corner[2] for facet in facets for corner in facet)


def meshed_volume(stl):
    with tempfile.TemporaryDirectory() as scratch:
        script, mesh = pathlib.Path(scratch, "part.geo"), pathlib.Path(scratch, "part.msh")
        script.write_text(f'Merge "{stl}";\nSurface Loop(1) = {{1}};\nVolume(1) = {{1}};\n')
        run = subprocess.run(["gmsh", "-3", "-v", "1", "-format", "msh41", "-o", mesh, script], capture_output=True, text=True)
        require(run.returncode == 0, f"Gmsh cannot mesh {stl.name}: {run.stderr}")
        return mesh_measure(mesh, 3)


def picture(browser, selector):
    box = browser.evaluate(f"document.querySelector('{selector}').getBoundingClientRect().toJSON()")
    clip = dict(x=box["x"], y=box["y"] + browser.evaluate("scrollY"), width=box["width"], height=box["height"])
    return browser.call("Page.captureScreenshot", clip={**clip, "scale": 1})["data"]


def check_slider(browser):
    browser.evaluate("document.getElementById('iterations').scrollIntoView()")
    browser.evaluate("document.getElementById('slider').focus()")
    last = picture(browser, "#iterations svg")
    browser.press("Home", 36)
    require(picture(browser, "#iterations svg") != last, "the slider does not change the picture")
    browser.press("End", 35)
    require(picture(browser, "#iterations svg") == last, "the page does not open at the last iteration")


def check_view(browser):
    def after(action):
        """The view stores its pose once it has painted it finely."""
        browser.evaluate("history.replaceState(null, '')")
        action()
        browser.evaluate("new Promise(done => setInterval(() => history.state && done(), 20))")
        return browser.evaluate("document.getElementById('view').toDataURL()")

    def mouse(kind, right, **more):
        browser.call("Input.dispatchMouseEvent", type=kind, x=x + right, y=y, **more)

    def drag():
        for kind, right in ("mousePressed", 0), ("mouseMoved", 60), ("mouseReleased", 60):
            mouse(kind, right, button="left", buttons=int(kind != "mouseReleased"))

    def touch(*sides):
        for kind, reach in ("touchStart", 30), ("touchMove", 80):
            fingers = [dict(id=number, x=x + side * reach, y=y) for number, side in enumerate(sides)]
            browser.call("Input.dispatchTouchEvent", type=kind, touchPoints=fingers)
        browser.call("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])

    browser.evaluate("document.getElementById('view').scrollIntoView(); document.getElementById('view').focus()")
    box = browser.evaluate("document.getElementById('view').getBoundingClientRect().toJSON()")
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    home = after(lambda: browser.press("Home", 36))
    actions = {
        "an arrow key": lambda: browser.press("ArrowLeft", 37),
        "dragging": drag,
        "the wheel": lambda: mouse("mouseWheel", 0, deltaX=0, deltaY=-100),
        "a finger": lambda: touch(1),
        "a pinch": lambda: touch(-1, 1),
    }
    for name, action in actions.items():
        require(after(action) != home, f"{name} does not change the view")
        require(after(lambda: browser.press("Home", 36)) == home, f"after {name}, Home does not bring the view back")
    require(after(lambda: browser.evaluate("document.getElementById('see-through').click()")) != home, "no streamlines")


def check_page(file, check_controls):
    with Browser() as browser:
        browser.open(file.as_uri())
        check_controls(browser)
        messages = browser.reported("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
        require(not messages, f"the console is not empty: {json.dumps(messages)}")
        urls = [sent["request"]["url"] for sent in browser.reported("Network.requestWillBeSent")]
        require([url for url in urls if not url.startswith("data:")] == [file.as_uri()], f"the page requests {urls}")


def check_folder(folder):
    dim = json.loads((folder / "summary.json").read_text())["mesh"]["dimension"]
    fluid = mesh_measure(folder / "fluid.msh", dim)
    volume, height = check_stl(folder / "design.stl")
    if dim == 2:
        check_dxf(folder / "design.dxf", fluid)
        fluid *= height
    require(math.isclose(volume, fluid, rel_tol=1e-5), f"design.stl holds {volume}, not {fluid}")
    check_stl(folder / "solid.stl")
    check_page(folder / "report.html", check_slider if dim == 2 else check_view)


if __name__ == "__main__":
    signal.alarm(180)  # a browser that hangs must fail the check
    check_folder(pathlib.Path(sys.argv[1]).resolve())
    print("the files for CAD and report.html are sound")
