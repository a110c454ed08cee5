//<![CDATA[
// Replaces the still picture of a 3D body by one that the reader can turn. It needs no graphics card: triangles are
// painted into a depth buffer, as Raster.java does for the still picture. Model.java describes the data.
(() => {
  const figure = document.currentScript.previousElementSibling;
  const still = figure.querySelector(".still");
  const canvas = Object.assign(document.createElement("canvas"), { id: "view", tabIndex: 0 });
  const context = canvas.getContext("2d");
  if (!context) return;

  const WHITE = 0xffffff, MOVE = -1, LIFT = 2, TO_LIGHT = [-0.36, 0.56, 0.746];
  const INK = "#1d2935", MUTED = "#5b6875", FILM = colourOf("#33475a");
  const model = readModel(figure.querySelector(".model"));
  const home = {
    turn: Number(figure.dataset.turn), tilt: Number(figure.dataset.tilt), zoom: 1, right: 0, down: 0,
  };
  // The history's state outlives the reloads of a page whose run is still going.
  const pose = { ...home, seeThrough: figure.classList.contains("see-through"), ...history.state?.pose };

  function readModel(element) {
    const data = element.dataset;
    const bytes = text => Uint8Array.from(atob(text), character => character.charCodeAt(0));
    const numbers = text => text.split(" ").map(Number);
    const colours = text => text.split(" ").map(colourOf);
    return {
      points: new Int16Array(bytes(data.points).buffer),
      looks: bytes(data.looks),
      triangles: new Uint16Array(bytes(data.triangles).buffer),
      outline: new Int16Array(bytes(data.outline).buffer),
      rims: new Int16Array(bytes(data.rims).buffer),
      streamlines: new Int16Array(bytes(data.streamlines).buffer),
      paints: colours(data.paints),
      wallColours: colours(data.wallColours),
      lineColours: colours(data.lineColours),
      labels: Array.from(element.children, label => ({
        name: label.textContent,
        colour: label.dataset.colour,
        place: numbers(label.dataset.place),
        normal: numbers(label.dataset.normal),
      })),
    };
  }

  // Red is the lowest byte, as in the pixels of a canvas.
  function colourOf(css) {
    const rgb = parseInt(css.slice(1), 16);
    return (rgb & 0xff) << 16 | rgb & 0xff00 | rgb >> 16;
  }

  function mix(colour, other, share) {
    const weight = 256 * share | 0, rest = 256 - weight;
    const redAndBlue = Math.imul(colour & 0xff00ff, rest) + Math.imul(other & 0xff00ff, weight) >>> 8;
    const green = (colour & 0xff00) * rest + (other & 0xff00) * weight >>> 8;
    return redAndBlue & 0xff00ff | green & 0xff00;
  }

  // ---- The camera

  // Gives a function that splits a vector into its parts to the right, up, and to the viewer.
  function turning({ turn, tilt }) {
    const cosTurn = Math.cos(turn), sinTurn = Math.sin(turn), cosTilt = Math.cos(tilt), sinTilt = Math.sin(tilt);
    return (x, y, z) => {
      const ahead = sinTurn * x + cosTurn * z;
      return [cosTurn * x - sinTurn * z, cosTilt * y - sinTilt * ahead, sinTilt * y + cosTilt * ahead];
    };
  }

  // How far the model reaches to the side and upwards, as it stands at first.
  const reach = [1, 1];
  for (const [points, stride] of [[model.points, 3], [model.outline, 4]]) {
    const turn = turning(home);
    for (let at = 0; at < points.length; at += stride) {
      const seen = turn(points[at], points[at + 1], points[at + 2]);
      for (const axis of [0, 1]) reach[axis] = Math.max(reach[axis], Math.abs(seen[axis]));
    }
  }

  // Gives a function from a place to its pixels: from the left, from the top, and towards the viewer.
  function projecting(width, height) {
    const turn = turning(pose), scale = pose.zoom * Math.min(0.4 * width / reach[0], 0.41 * height / reach[1]);
    return (points, at) => {
      const [right, up, near] = turn(points[at], points[at + 1], points[at + 2]);
      return [width * (0.5 + pose.right) + scale * right, height * (0.5 + pose.down) - scale * up, scale * near];
    };
  }

  // ---- Painting

  let image, colours, depths;

  function paint(samples) {
    const width = Math.round(samples * canvas.clientWidth), height = Math.round(samples * canvas.clientHeight);
    if (width === 0 || height === 0) return;
    if (image?.width !== width || image?.height !== height) {
      Object.assign(canvas, { width, height });
      image = context.createImageData(width, height);
      colours = new Int32Array(image.data.buffer);
      depths = new Float32Array(width * height);
    }
    colours.fill(WHITE);
    depths.fill(-Infinity);
    const project = projecting(width, height), nodes = nodesOf(project);
    paintWall(nodes, false);
    paintLines(model.outline, [colourOf(MUTED)], project, samples, samples);
    paintLines(model.rims, model.paints, project, 3 * samples, samples);
    if (pose.seeThrough) {
      paintLines(model.streamlines, model.lineColours, project, 2 * samples, samples);
      paintWall(nodes, true);
    }
    for (let at = 0; at < colours.length; at++) colours[at] |= 0xff000000;
    context.putImageData(image, 0, 0);
    context.setTransform(samples, 0, 0, samples, 0, 0);
    Object.assign(context, { textAlign: "center", textBaseline: "middle", lineJoin: "round" });
    drawAxes();
    drawLabels();
  }

  // For each node: x, y, depth, light, place on the colour bar, and how squarely it faces the viewer.
  function nodesOf(project) {
    const turn = turning(pose), looks = model.looks;
    return Array.from({ length: model.points.length / 3 }, (_, node) => {
      const [x, y, depth] = project(model.points, 3 * node);
      const normal = turn(looks[5 * node] - 128, looks[5 * node + 1] - 128, looks[5 * node + 2] - 128);
      const light = normal[0] * TO_LIGHT[0] + normal[1] * TO_LIGHT[1] + normal[2] * TO_LIGHT[2];
      return [x, y, depth, light / 127, looks[5 * node + 3] / 256, normal[2] / 127];
    });
  }

  // A wall that is seen through has its far side pale and its near side as a faint film.
  function paintWall(nodes, asFilm) {
    const corners = model.triangles;
    for (let at = 0; at < corners.length; at += 3) {
      const a = nodes[corners[at]], b = nodes[corners[at + 1]], c = nodes[corners[at + 2]];
      const paint = model.looks[5 * corners[at] + 4];
      const twiceArea = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
      const isNear = twiceArea < 0, isFilm = pose.seeThrough && isNear && paint === 0;
      if (twiceArea !== 0 && isFilm === asFilm && (isNear || pose.seeThrough)) fill(a, b, c, twiceArea, paint, asFilm);
    }
  }

  function fill(a, b, c, twiceArea, paint, asFilm) {
    const { width, height } = image, { wallColours, paints } = model;
    const left = Math.max(0, Math.ceil(Math.min(a[0], b[0], c[0]))), right = Math.min(width - 1, Math.max(a[0], b[0], c[0]));
    const top = Math.max(0, Math.ceil(Math.min(a[1], b[1], c[1]))), bottom = Math.min(height - 1, Math.max(a[1], b[1], c[1]));
    const side = twiceArea < 0 ? 1 : -1, inverse = 1 / twiceArea;
    const isPlain = paint > 0 || pose.seeThrough, shade = pose.seeThrough ? 0.15 : 0.45;
    for (let y = top; y <= bottom; y++) {
      for (let x = left, sample = y * width + left; x <= right; x++, sample++) {
        const u = ((b[0] - x) * (c[1] - y) - (b[1] - y) * (c[0] - x)) * inverse;
        const v = ((c[0] - x) * (a[1] - y) - (c[1] - y) * (a[0] - x)) * inverse, w = 1 - u - v;
        const depth = u * a[2] + v * b[2] + w * c[2];
        if (u < -1e-9 || v < -1e-9 || w < -1e-9 || depth < depths[sample]) continue;
        if (asFilm) {
          const slant = 1 - Math.abs(u * a[5] + v * b[5] + w * c[5]);
          colours[sample] = mix(colours[sample], FILM, 0.03 + 0.3 * slant * slant * slant);
        } else {
          const colour = isPlain ? paints[paint] : wallColours[(u * a[4] + v * b[4] + w * c[4]) * wallColours.length | 0];
          const light = Math.max(0, side * (u * a[3] + v * b[3] + w * c[3]));
          colours[sample] = mix(mix(colour, 0, shade * (1 - light)), WHITE, 0.2 * light * light * light * light);
          depths[sample] = depth;
        }
      }
    }
  }

  function paintLines(points, inks, project, thickness, samples) {
    for (let at = 4; at < points.length; at += 4) {
      if (points[at + 3] === MOVE) continue;
      const from = project(points, at - 4), to = project(points, at);
      const steps = 1 + Math.floor(Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])));
      for (let step = 0; step <= steps; step++) {
        const along = axis => from[axis] + step / steps * (to[axis] - from[axis]), back = (thickness - 1) / 2;
        stamp(Math.round(along(0) - back), Math.round(along(1) - back), along(2) + LIFT * samples, thickness, inks[points[at + 3]]);
      }
    }
  }

  function stamp(left, top, depth, size, colour) {
    const { width, height } = image;
    for (let y = Math.max(0, top); y < Math.min(height, top + size); y++) {
      for (let x = Math.max(0, left); x < Math.min(width, left + size); x++) {
        if (depth >= depths[y * width + x]) {
          depths[y * width + x] = depth;
          colours[y * width + x] = colour;
        }
      }
    }
  }

  // ---- Names and axes

  function drawLine(fromX, fromY, toX, toY, colour, dashes) {
    Object.assign(context, { strokeStyle: colour, lineWidth: 1 }).setLineDash(dashes);
    context.beginPath();
    context.moveTo(fromX, fromY);
    context.lineTo(toX, toY);
    context.stroke();
  }

  function drawText(text, x, y, colour) {
    Object.assign(context, { strokeStyle: "#fff", lineWidth: 4, fillStyle: colour }).setLineDash([]);
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }

  function drawAxes() {
    const turn = turning(pose), x = 40, y = canvas.clientHeight - 40;
    context.font = `13px ${getComputedStyle(figure).fontFamily}`;
    for (const [name, way] of [["x", turn(1, 0, 0)], ["y", turn(0, 1, 0)], ["z", turn(0, 0, 1)]]) {
      drawText(name, x + 31 * way[0], y - 31 * way[1], MUTED);
      drawLine(x, y, x + 22 * way[0], y - 22 * way[1], MUTED, []);
    }
  }

  // A leader leaves along the normal, and is dashed if the part faces away.
  function drawLabels() {
    const LEADER = 30, LINE = 16, width = canvas.clientWidth, height = canvas.clientHeight;
    const turn = turning(pose), project = projecting(width, height), taken = [];
    context.font = `600 13px ${getComputedStyle(figure).fontFamily}`;
    for (const label of model.labels) {
      const [fromX, fromY] = project(label.place, 0), normal = turn(...label.normal);
      if (fromX < 0 || fromX > width || fromY < 0 || fromY > height) continue;
      const angle = Math.atan2(-normal[1], normal[0]), cos = Math.cos(angle), sin = Math.sin(angle);
      const half = context.measureText(label.name).width / 2 + 3;
      const x = clamp(fromX + (LEADER + half) * cos, half, width - half);
      let y = clamp(fromY + (LEADER + LINE / 2) * sin, LINE / 2, height - LINE / 2);
      const way = y < height / 2 ? LINE : -LINE;
      while (taken.some(other => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < LINE)) y += way;
      taken.push({ x, y, half });
      drawLine(fromX, fromY, x - half * cos, y - LINE / 2 * sin, INK, normal[2] < 0 ? [2, 2] : []);
      drawText(label.name, x, y, label.colour);
    }
  }

  function clamp(value, least, most) {
    return Math.max(least, Math.min(most, value));
  }

  // ---- The reader's hand

  let frame, rest;

  // Paints coarsely at once, and finely when the reader pauses.
  function change(changes) {
    Object.assign(pose, changes);
    figure.classList.toggle("see-through", pose.seeThrough);
    cancelAnimationFrame(frame);
    clearTimeout(rest);
    frame = requestAnimationFrame(() => {
      paint(1);
      rest = setTimeout(() => {
        paint(2);
        history.replaceState({ ...history.state, pose }, "");
      }, 350);
    });
  }

  // Both take pixels.
  function turnBy(right, down) {
    change({ turn: pose.turn - right / 120, tilt: clamp(pose.tilt + down / 120, -Math.PI / 2, Math.PI / 2) });
  }

  function moveBy(right, down) {
    change({ right: pose.right + right / canvas.clientWidth, down: pose.down + down / canvas.clientHeight });
  }

  function zoomBy(factor) {
    const zoom = clamp(pose.zoom * factor, 0.25, 40), grown = zoom / pose.zoom;
    change({ zoom, right: pose.right * grown, down: pose.down * grown });
  }

  const pointers = new Map();
  canvas.addEventListener("pointerdown", event => {
    if (event.button === 2) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  });
  canvas.addEventListener("lostpointercapture", event => pointers.delete(event.pointerId));
  canvas.addEventListener("pointermove", event => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    const right = event.clientX - last.clientX, down = event.clientY - last.clientY;
    const other = [...pointers.values()].find(pointer => pointer !== event);
    if (other) {
      const gap = finger => 1 + Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY);
      zoomBy(gap(event) / gap(last));
      moveBy(right / 2, down / 2);
    } else {
      (event.shiftKey || event.buttons === 4 ? moveBy : turnBy)(right, down);
    }
  });

  // Until the view is clicked, the wheel scrolls the page. A pinch on a touchpad comes with the control key.
  canvas.addEventListener("wheel", event => {
    if (document.activeElement !== canvas && !event.ctrlKey) return;
    event.preventDefault();
    zoomBy(Math.exp(-clamp(event.deltaY * (event.deltaMode === 0 ? 1 : 20), -40, 40) / 200));
  }, { passive: false });

  const zoomIn = () => zoomBy(1.25), zoomOut = () => zoomBy(0.8), reset = () => change(home);
  canvas.addEventListener("keydown", event => {
    const step = event.shiftKey ? moveBy : turnBy;
    const action = {
      ArrowLeft: () => step(-20, 0), ArrowRight: () => step(20, 0), ArrowUp: () => step(0, -20), ArrowDown: () => step(0, 20),
      "+": zoomIn, "=": zoomIn, "-": zoomOut, Home: reset,
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const glass = element("input", { type: "checkbox", id: "see-through", checked: pose.seeThrough });
  glass.addEventListener("change", () => change({ seeThrough: glass.checked }));
  const hint = "Drag or use the arrow keys to turn, and with Shift to move. Pinch, or click and scroll, to zoom.";
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", `${still.querySelector("title").textContent}. ${hint}`);
  still.after(canvas, element("div", { className: "controls" },
    element("label", {}, glass, model.streamlines.length > 0 ? " Streamlines" : " See through"),
    element("button", { onclick: zoomIn }, "Zoom in"),
    element("button", { onclick: zoomOut }, "Zoom out"),
    element("button", { onclick: reset }, "Reset"),
    element("small", {}, hint)));
  figure.classList.add("live");
  figure.classList.toggle("see-through", pose.seeThrough);
  new ResizeObserver(() => paint(2)).observe(canvas);
  if (history.state?.focus === canvas.id) canvas.focus({ preventScroll: true });
})();
//]]>
