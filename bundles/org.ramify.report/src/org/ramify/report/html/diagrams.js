// @ts-check
// Turns the sheets of a diagram into a viewer: paging, transfers, search, zoom and drag.
"use strict";

/** Below this scale labels cannot be read, so a wider sheet scrolls instead of shrinking. */
const READABLE_SCALE = 0.62;

/** @param {HTMLElement} figure */
function makeViewer(figure) {
  const viewport = /** @type {HTMLElement} */ (figure.querySelector(".viewport"));
  const sheets = /** @type {HTMLElement[]} */ (Array.from(viewport.children));
  const picker = figure.querySelector("select");
  const search = /** @type {HTMLInputElement | null} */ (figure.querySelector("input[type=search]"));
  /** @type {number[]} */
  const history = [];
  let current = 0;
  let scale = 1;

  const naturalWidth = () => Number(sheets[current].querySelector("svg")?.getAttribute("width"));
  const fittingScale = () => Math.min(1, (viewport.clientWidth - 14) / naturalWidth());
  /** @param {number} next */
  const zoom = (next) => {
    scale = Math.min(4, Math.max(0.05, next));
    sheets[current].classList.add("zoomed");
    sheets[current].style.setProperty("--width", `${naturalWidth() * scale}px`);
  };
  /** @param {number} index */
  const show = (index) => {
    sheets[current].classList.add("away");
    current = (index + sheets.length) % sheets.length;
    sheets[current].classList.remove("away");
    if (picker) picker.selectedIndex = current;
    figure.querySelector("[data-action=back]")?.toggleAttribute("disabled", !history.length);
    zoom(Math.max(READABLE_SCALE, fittingScale()));
  };
  /** @param {number} index */
  const jump = (index) => {
    if (index !== current) history.push(current);
    show(index);
  };
  /** @param {Element[]} nodes */
  const mark = (nodes) => {
    figure.querySelectorAll(".found").forEach((node) => node.classList.remove("found"));
    nodes.forEach((node) => node.classList.add("found"));
    nodes.find((node) => sheets[current].contains(node))?.scrollIntoView({ block: "nearest", inline: "center" });
  };

  /** @type {Record<string, () => void>} */
  const actions = {
    back: () => show(history.pop() ?? current),
    previous: () => show(current - 1),
    next: () => show(current + 1),
    in: () => zoom(scale * 1.25),
    out: () => zoom(scale / 1.25),
    fit: () => zoom(fittingScale()),
    print: () => figure.classList.toggle("print-all"),
  };
  figure.addEventListener("click", (event) => {
    const target = /** @type {Element} */ (event.target);
    actions[target.getAttribute("data-action") || ""]?.();
    const transfer = target.closest("[data-sheet]");
    if (transfer) {
      jump(Number(transfer.getAttribute("data-sheet")) - 1);
      const name = transfer.getAttribute("data-name");
      mark(Array.from(sheets[current].querySelectorAll("[data-name]"))
        .filter((node) => node.getAttribute("data-name") === name));
    }
  });
  picker?.addEventListener("change", () => jump(picker.selectedIndex));

  let lastQuery = "";
  search?.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    const query = search.value.trim().toLowerCase();
    const nodes = Array.from(figure.querySelectorAll(".node[data-name]:not([data-sheet])"));
    const named = nodes.filter((node) => node.getAttribute("data-name")?.toLowerCase() === query);
    const hits = named.length ? named
      : nodes.filter((node) => query && node.querySelector("title")?.textContent?.toLowerCase().includes(query));
    const homes = new Set(hits.map((node) => node.closest(".sheet")));
    const places = sheets.flatMap((sheet, index) => (homes.has(sheet) ? [index] : []));
    // Enter again goes on to the next sheet with a match.
    const place = places.find((index) => query !== lastQuery || index > current) ?? places[0];
    lastQuery = query;
    if (place !== undefined) jump(place);
    mark(hits);
    const status = /** @type {Element} */ (figure.querySelector("output"));
    status.textContent = !query ? "" : hits.length ? `${hits.length} found` : "not found";
  });

  viewport.addEventListener("mousemove", (event) => {
    if (event.buttons === 1) viewport.scrollBy(-event.movementX, -event.movementY);
  });
  viewport.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    // The point under the pointer stays there.
    const picture = sheets[current].querySelector("svg") ?? sheets[current];
    const before = picture.getBoundingClientRect();
    zoom(event.deltaY < 0 ? scale * 1.1 : scale / 1.1);
    const after = picture.getBoundingClientRect();
    const growth = after.width / before.width;
    viewport.scrollBy(
      after.left + (event.clientX - before.left) * growth - event.clientX,
      after.top + (event.clientY - before.top) * growth - event.clientY);
  }, { passive: false });

  sheets.forEach((sheet) => sheet.classList.add("away"));
  show(0);
}

document.querySelectorAll("figure.drawing").forEach((figure) => makeViewer(/** @type {HTMLElement} */ (figure)));
