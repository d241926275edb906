// Zooms and pans charts that are already drawn. Each element says by its `data-role` how it follows the time axis.
"use strict";
(() => {
  const charts = document.getElementById("charts");
  if (!charts) return;
  const scale = JSON.parse(charts.dataset.scale);
  const tooltip = document.getElementById("tooltip");
  const length = scale.end - scale.start;
  const width = scale.right - scale.left;
  const deepest = 2 ** (scale.ticks.length - 1);
  const view = { start: scale.start, zoom: 1 };

  const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
  const shown = () => length / view.zoom;
  const xOf = (time) => scale.left + ((time - view.start) / shown()) * width;
  const ofRole = (role) => [...charts.querySelectorAll(`[data-role="${role}"]`)];
  const rounded = (value, digits) => String(Number(value.toPrecision(digits)));

  function set(element, attributes) {
    for (const name in attributes) element.setAttribute(name, attributes[name]);
    return element;
  }

  function add(parent, tag, attributes, text = "") {
    const element = set(document.createElementNS(parent.namespaceURI, tag), attributes);
    element.textContent = text;
    return parent.appendChild(element);
  }

  function moment(time) {
    if (!scale.starts) return `${Number(time.toFixed(shown() < 2 ? 4 : 2))} h`;
    const minutes = Math.round(Date.parse(`${scale.starts}Z`) / 6e4 + time * 60);
    return new Date(minutes * 6e4).toISOString().slice(0, 16).replace("T", " ");
  }

  // Drawing

  const bars = ofRole("bar").map((group) => {
    const rects = [...group.firstElementChild.children].filter((child) => child.tagName === "rect");
    const { from, to, name, size, ink, ground } = group.dataset;
    return { group, rects, from: Number(from), to: Number(to), name, size, ink, ground };
  });
  const [stretched, pinned] = [ofRole("stretch"), ofRole("pin")];
  const [grids, axes] = [ofRole("grid"), ofRole("axis")].map((groups) =>
    groups.map((group) => ({ ...group.dataset, layer: add(group, "g", {}) })),
  );
  const ruler = document.createElement("canvas").getContext("2d");
  ruler.font = "10.5px Helvetica, Arial, sans-serif";

  function drawBar(bar) {
    const visible = xOf(bar.to) >= scale.left && xOf(bar.from) <= scale.right;
    bar.group.style.display = visible || view.zoom === 1 ? "" : "none";
    bar.label?.remove();
    if (!visible) return;
    const [x, right] = [bar.from, bar.to].map((time) => clamp(xOf(time), scale.left, scale.right));
    const room = Math.max(right - x, 0.6);
    for (const rect of bar.rects) set(rect, { x, width: room, "stroke-width": Math.min(room / 12, 0.7) });
    if (view.zoom === 1 || room < 12 || !bar.name) return;
    const choices = [bar.size && `${bar.name} · ${bar.size}`, bar.name, bar.size];
    const text = choices.find((choice) => choice && ruler.measureText(choice).width <= room - 4);
    if (!text) return;
    const [top, height] = ["y", "height"].map((name) => Number(bar.rects[0].getAttribute(name)));
    const place = { x: x + room / 2, y: top + height / 2 + 3.7, "text-anchor": "middle", "font-size": 10.5 };
    const paint = { fill: bar.ink, stroke: bar.ground, "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
    bar.label = add(bar.group, "text", { ...place, ...paint }, text);
  }

  function drawTicks() {
    const all = view.zoom === 1 ? [] : scale.ticks[Math.floor(Math.log2(view.zoom) + 1e-9)];
    const ticks = all.map(([time, label]) => [xOf(time), label]).filter(([x]) => isOnPlot(x));
    const lines = (top, bottom) => ticks.map(([x]) => `M${x} ${top}V${bottom}`).join("");
    for (const { layer } of [...grids, ...axes]) layer.replaceChildren();
    for (const { layer, top, bottom } of grids) {
      add(layer, "path", { d: lines(top, bottom), stroke: "#dfe3e8", "stroke-width": 0.7 });
    }
    for (const { layer, top } of axes) {
      add(layer, "path", { d: lines(top, Number(top) + 4), stroke: "#59636e" });
      const font = { y: Number(top) + 16.85, fill: "#59636e", "font-size": 11, "text-anchor": "middle" };
      for (const [x, label] of ticks) add(layer, "text", { x, ...font }, label);
    }
  }

  function isOnPlot(x) {
    return x >= scale.left - 0.5 && x <= scale.right + 0.5;
  }

  function draw() {
    const shift = xOf(scale.start) - view.zoom * scale.left;
    charts.classList.toggle("zoomed", view.zoom > 1);
    bars.forEach(drawBar);
    for (const group of stretched) set(group, { transform: `matrix(${view.zoom} 0 0 1 ${shift} 0)` });
    for (const group of pinned) {
      const x = view.zoom * group.dataset.x + shift;
      set(group, { transform: `translate(${x - group.dataset.x} 0)`, display: isOnPlot(x) ? "inline" : "none" });
    }
    drawTicks();
    writeRange();
  }

  function writeRange() {
    document.getElementById("range").textContent = `${moment(view.start)} to ${moment(view.start + shown())}`;
  }

  // Moving

  let frame = 0;
  // Puts `time` at `fraction` of the way across.
  function show(zoom, time, fraction) {
    view.zoom = zoom < 1.001 ? 1 : Math.min(zoom, deepest);
    view.start = clamp(time - fraction * shown(), scale.start, scale.end - shown());
    tooltip.hidden = true;
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  }
  const zoomBy = (factor, fraction = 0.5) => show(view.zoom * factor, view.start + fraction * shown(), fraction);
  const panBy = (fraction) => show(view.zoom, view.start + fraction * shown(), 0);

  // How far across the plot the pointer is.
  function across(event) {
    const picture = charts.querySelector(":scope > svg");
    const { x } = new DOMPoint(event.clientX, 0).matrixTransform(picture.getScreenCTM().inverse());
    return (x - scale.left) / width;
  }

  const keys = {
    "+": () => zoomBy(2),
    "=": () => zoomBy(2),
    "-": () => zoomBy(0.5),
    0: () => zoomBy(0),
    ArrowLeft: () => panBy(-0.2),
    ArrowRight: () => panBy(0.2),
    Escape: () => (tooltip.hidden = true),
  };
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter") return visit(event);
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  });
  for (const [id, key] of [["zoom-in", "+"], ["zoom-out", "-"], ["zoom-all", "0"]]) {
    document.getElementById(id).addEventListener("click", keys[key]);
  }

  const isOnPicture = (event) => event.target.closest("svg");
  charts.addEventListener("dblclick", (event) => {
    if (isOnPicture(event)) zoomBy(event.shiftKey ? 0.5 : 2, clamp(across(event), 0, 1));
  });
  // A plain turn of the wheel still scrolls the page.
  function turn(event) {
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    if (event.ctrlKey || event.metaKey) zoomBy(2 ** clamp((-event.deltaY * pixels) / 120, -1, 1), clamp(across(event), 0, 1));
    else if (view.zoom > 1 && Math.abs(event.deltaX) > Math.abs(event.deltaY)) panBy((event.deltaX * pixels) / width);
    else return;
    event.preventDefault();
  }
  charts.addEventListener("wheel", turn, { passive: false });

  let grabbed = null;
  charts.addEventListener("pointerdown", (event) => {
    if (isOnPicture(event) && event.button === 0) grabbed = view.start + across(event) * shown();
  });
  for (const name of ["pointerup", "pointercancel"]) addEventListener(name, () => (grabbed = null));
  addEventListener("pointermove", (event) => {
    if (grabbed === null) hover(event);
    else show(view.zoom, grabbed, across(event));
  });

  // A row of a table, or a violation, leads to its time.
  function visit(event) {
    const row = event.target.closest("[data-during]");
    if (!row || String(getSelection())) return;
    const [from, to] = row.dataset.during.split(" ").map(Number);
    show(to > from ? length / (6 * (to - from)) : Math.max(view.zoom, deepest / 4), (from + to) / 2, 0.5);
    charts.focus({ preventScroll: true });
    charts.scrollIntoView();
  }
  document.addEventListener("click", visit);
  for (const row of document.querySelectorAll("[data-during]")) row.tabIndex = 0;

  // Details

  // The browser would show these a second time, and late.
  for (const title of charts.querySelectorAll("title")) {
    title.parentNode.setAttribute("aria-label", title.textContent);
    title.remove();
  }

  function levels(panel, time) {
    panel.traces ??= JSON.parse(panel.dataset.traces);
    const level = (curve) => curve.findLast(([from]) => from <= time)?.[1] ?? 0;
    return [moment(time), ...panel.traces.map(([name, curve]) => `${name}: ${rounded(level(curve), 6)}`)].join("\n");
  }

  function details(event) {
    const thing = event.target.closest?.("#charts g[aria-label]");
    const panel = thing?.matches(".order, .delivery") ? null : thing?.closest('[data-role="panel"]');
    const fraction = panel ? across(event) : -1;
    return fraction >= 0 && fraction <= 1 ? levels(panel, view.start + fraction * shown()) : thing?.getAttribute("aria-label");
  }

  function hover(event) {
    const text = details(event);
    tooltip.hidden = !text;
    if (!text) return;
    tooltip.textContent = text.includes("\n") ? text : text.replace(/^(.*): /, "$1\n");
    tooltip.style.left = "0";
    const fits = event.clientY + 18 + tooltip.offsetHeight < innerHeight;
    tooltip.style.left = `${clamp(event.clientX + 12, 0, document.documentElement.clientWidth - tooltip.offsetWidth - 4)}px`;
    tooltip.style.top = `${event.clientY + (fits ? 18 : -8 - tooltip.offsetHeight)}px`;
  }
  addEventListener("scroll", () => (tooltip.hidden = true));

  document.body.classList.add("live");
  document.getElementById("toolbar").hidden = false;
  writeRange();
})();
