import { select, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from "d3";
import type { Box, Point } from "./geometry.ts";

const LARGEST_FIT = 1.5;
const LOOSE_FIT = 0.88;
/** Below this zoom the small print cannot be read, and is left out. */
const FAR = 0.4;
/** A drawing that fits only below this zoom would vanish, so its middle is shown instead. */
const INVISIBLE = 0.01;
const GLIDE_MS = 220;
const EDGE_PIXELS = 48;
const HANDLES = "[data-node], [data-port], [data-edge] .grip, [data-terminal], [data-outputs]";

/** Pans and zooms the first group of an SVG element, without rendering anything again. */
export class Camera {
  /** Whether the user has steered since the last fit. Until then, the camera may follow the drawing. */
  steered = false;
  private canvas?: SVGSVGElement;
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.01, 4]).clickDistance(3);

  /** @param editing whether drags that start on the graph, or with Shift, are left to an editor */
  constructor(editing: boolean) {
    const isEditors = ({ shiftKey, target }: MouseEvent) => shiftKey || (target as Element).closest(HANDLES) !== null;
    this.behaviour
      .filter((event: MouseEvent) => {
        if (event.type === "wheel" || event.button === 1) return true;
        return event.type !== "dblclick" && !event.button && !(editing && isEditors(event));
      })
      .on("zoom", ({ transform, sourceEvent }: { transform: ZoomTransform; sourceEvent?: Event }) => {
        if (sourceEvent) this.steered = true;
        this.canvas?.querySelector(":scope > g")?.setAttribute("transform", `${transform}`);
        this.canvas?.toggleAttribute("data-far", transform.k < FAR);
      });
  }

  /** For the SVG element's `ref`. */
  readonly attach = (canvas: SVGSVGElement | null): void => {
    if (this.canvas) select(this.canvas).interrupt().on(".zoom", null);
    this.canvas = canvas ?? undefined;
    if (canvas) select(canvas).call(this.behaviour);
  };

  get element(): SVGSVGElement | undefined {
    return this.canvas;
  }

  get scale(): number {
    return this.transform.k;
  }

  toDrawing({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.frame;
    return this.transform.invert([clientX - left, clientY - top]);
  }

  /** In pixels from the element's top left corner. */
  toScreen([x, y]: Point): Point {
    return this.transform.apply([x, y]);
  }

  /** @param loosely keeps the zoom if it nearly fits, and otherwise leaves room to spare: a new zoom lays all out again */
  fit({ left, top, right, bottom }: Box, { glide = false, loosely = false } = {}): void {
    const { width, height } = this.frame;
    if (width === 0 || height === 0) return;
    const tight = Math.min(LARGEST_FIT, (width - 16) / (right - left), (height - 16) / (bottom - top));
    const nearlyFits = this.scale <= tight && this.scale >= tight * LOOSE_FIT * LOOSE_FIT;
    const scale = !loosely ? tight : nearlyFits ? this.scale : tight * LOOSE_FIT;
    this.steered = false;
    this.centre([(left + right) / 2, (top + bottom) / 2], tight < INVISIBLE ? FAR : scale, glide);
  }

  zoomBy(factor: number): void {
    const { width, height } = this.frame;
    const [least, most] = this.behaviour.scaleExtent();
    this.steered = true;
    this.centre(this.transform.invert([width / 2, height / 2]), Math.min(most, Math.max(least, this.scale * factor)));
  }

  /** Brings a point into sight, at no less than some zoom. */
  reveal(point: Point, leastScale = 0): void {
    const { width, height } = this.frame;
    const [x, y] = this.toScreen(point);
    if (this.scale >= leastScale && Math.min(x, y, width - x, height - y) > EDGE_PIXELS / 2) return;
    this.steered = true;
    this.centre(point, Math.max(this.scale, leastScale));
  }

  /** Pans a step if a drag has left the element, and says whether it did. */
  followPointer({ clientX, clientY }: { clientX: number; clientY: number }): boolean {
    const { left, top, right, bottom } = this.frame;
    const step = (at: number, low: number, high: number) =>
      (Math.min(EDGE_PIXELS, Math.max(0, low - at)) - Math.min(EDGE_PIXELS, Math.max(0, at - high))) / 4;
    const [dx, dy] = [step(clientX, left, right), step(clientY, top, bottom)];
    if (dx === 0 && dy === 0) return false;
    this.panBy([dx, dy]);
    return true;
  }

  /** In pixels. */
  panBy([dx, dy]: Point): void {
    this.steered = true;
    if (this.canvas) select(this.canvas).call(this.behaviour.translateBy, dx / this.scale, dy / this.scale);
  }

  private get transform(): ZoomTransform {
    return this.canvas ? zoomTransform(this.canvas) : zoomIdentity;
  }

  private get frame(): DOMRect {
    return this.canvas?.getBoundingClientRect() ?? new DOMRect();
  }

  private centre([x, y]: Point, scale: number, glide = true): void {
    if (!this.canvas) return;
    const { width, height } = this.frame;
    const goal = zoomIdentity
      .translate(width / 2, height / 2)
      .scale(scale)
      .translate(-x, -y);
    const canvas = select(this.canvas);
    if (glide && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      canvas.transition().duration(GLIDE_MS).call(this.behaviour.transform, goal);
    } else canvas.call(this.behaviour.transform, goal);
  }
}
