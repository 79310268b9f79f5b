import type { Box } from "../drawing/geometry.ts";

const PAINT = ["fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap"];
const TYPE = ["font-family", "font-size", "font-weight", "text-anchor"];
/** Of use only on screen. */
const PASSING = ".grip, .port, .drag-marks, .tag rect";

/** The drawing as a file that needs no style sheet, in the theme's colours, with nothing lit or selected. */
export function svgOf(canvas: SVGSVGElement, { left, top, right, bottom }: Box): string {
  const copy = canvas.cloneNode(true) as SVGSVGElement;
  for (const name of copy.getAttributeNames()) copy.removeAttribute(name);
  copy.setAttribute("class", "graph");
  copy.querySelector(":scope > g")?.removeAttribute("transform");
  for (const element of copy.querySelectorAll(PASSING)) element.remove();
  for (const element of copy.querySelectorAll(".lit, .marked")) element.classList.remove("lit", "marked");
  for (const element of copy.querySelectorAll("[aria-selected]")) element.setAttribute("aria-selected", "false");

  // Only an element in the page has its styles worked out.
  canvas.after(copy);
  const looks = [...copy.querySelectorAll("rect, path, circle, text")].map((element) => {
    const style = getComputedStyle(element);
    const names = element.tagName === "text" ? ["fill", ...TYPE] : PAINT;
    return { element, values: names.map((name) => [name, style.getPropertyValue(name)]) };
  });
  copy.remove();
  for (const { element, values } of looks) for (const [name, value] of values) element.setAttribute(name, value);

  const [width, height] = [right - left, bottom - top];
  const ground = document.createElementNS(copy.namespaceURI, "rect");
  const fill = getComputedStyle(document.body).backgroundColor;
  for (const [name, value] of Object.entries({ x: left, y: top, width, height, fill }))
    ground.setAttribute(name, `${value}`);
  copy.prepend(ground);
  const frame = { viewBox: `${left} ${top} ${width} ${height}`, width, height };
  for (const [name, value] of Object.entries(frame)) copy.setAttribute(name, `${value}`);
  return `${new XMLSerializer().serializeToString(copy)}\n`;
}
