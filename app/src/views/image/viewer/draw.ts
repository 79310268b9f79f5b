import type { Placement, Point, Size } from "./lens.ts";
import { type Picture, signed } from "./picture.ts";

type Pen = CanvasRenderingContext2D;

/** From this many screen pixels to one of the picture's, each shows its value. */
const VALUES_SCALE = 30;
const LABEL = { padding: 4, height: 16 };
/** These lie on the picture's greys, whatever the theme. */
const MARK = "#5ab4ff";
const FONT = "11px Inter, system-ui, sans-serif";

export function surfaceOf({ width, height, shades }: Picture): OffscreenCanvas {
  const image = new ImageData(width, height);
  const { data } = image;
  for (let index = 0, at = 0; index < shades.length; index++, at += 4) {
    data[at] = data[at + 1] = data[at + 2] = shades[index];
    data[at + 3] = 255;
  }
  const surface = new OffscreenCanvas(width, height);
  surface.getContext("2d")?.putImageData(image, 0, 0);
  return surface;
}

function drawValues(pen: Pen, { width, height, values, shades }: Picture, { left, top, scale }: Placement, pane: Size) {
  const first = (start: number) => Math.max(0, Math.floor(-start / scale));
  pen.textAlign = "center";
  for (let y = first(top); y < height && top + y * scale < pane.height; y++) {
    for (let x = first(left); x < width && left + x * scale < pane.width; x++) {
      pen.fillStyle = shades[y * width + x] < 118 ? "#fff" : "#000";
      pen.fillText(signed(values[y * width + x]), left + (x + 0.5) * scale, top + (y + 0.5) * scale, scale - 3);
    }
  }
}

function drawTiles(pen: Pen, { tiles = [] }: Picture, { left, top, scale }: Placement): void {
  pen.textAlign = "center";
  pen.strokeStyle = MARK;
  for (const tile of tiles) {
    const [x, y] = [left + tile.left * scale, top + tile.top * scale];
    const [width, height] = [tile.width * scale, tile.height * scale];
    pen.strokeRect(
      Math.round(x) + 0.5,
      Math.round(y) + 0.5,
      Math.round(x + width) - Math.round(x),
      Math.round(y + height) - Math.round(y),
    );
    const labelWidth = pen.measureText(tile.name).width + 2 * LABEL.padding;
    if (width < 1.3 * labelWidth || height < 2.5 * LABEL.height || scale >= VALUES_SCALE) continue;
    pen.fillStyle = "rgb(0 0 0 / 62%)";
    pen.fillRect(x + 1, y + 1, labelWidth, LABEL.height);
    pen.fillStyle = "#fff";
    pen.fillText(tile.name, x + 1 + labelWidth / 2, y + 2 + LABEL.height / 2);
  }
}

export function drawPicture(
  pen: Pen,
  picture: Picture,
  surface: OffscreenCanvas,
  placement: Placement,
  pane: Size,
): void {
  const { left, top, scale } = placement;
  pen.clearRect(0, 0, pane.width, pane.height);
  pen.imageSmoothingEnabled = scale * devicePixelRatio < 2;
  pen.imageSmoothingQuality = "high";
  pen.drawImage(surface, left, top, scale * picture.width, scale * picture.height);
  pen.font = FONT;
  pen.textBaseline = "middle";
  if (scale >= VALUES_SCALE) drawValues(pen, picture, placement, pane);
  drawTiles(pen, picture, placement);
}

/** As in `HL1 (3, 4): −12`. */
export function readingAt({ width, values, tiles }: Picture, [x, y]: Point): string {
  const tile = tiles?.find((t) => x >= t.left && x < t.left + t.width && y >= t.top && y < t.top + t.height);
  const place = tile ? `${tile.name} (${x - tile.left}, ${y - tile.top})` : `(${x}, ${y})`;
  return `${place}: ${signed(values[y * width + x])}`;
}
