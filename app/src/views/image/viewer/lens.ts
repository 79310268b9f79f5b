// Where the panes look. Places are fractions of a picture's sides, so that pictures of any size move together.
import { create } from "zustand";

export type Point = readonly [x: number, y: number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Lens {
  /** At 1 the whole picture fits. */
  readonly zoom: number;
  readonly centre: Point;
  /** The place whose values are read out. */
  readonly probe?: Point;
}

/** A picture's top left corner in its pane, and the screen pixels to one of its own. */
export interface Placement {
  readonly left: number;
  readonly top: number;
  readonly scale: number;
}

const MARGIN = 6;
const LARGEST_SCALE = 96;
export const WHOLE: Lens = { zoom: 1, centre: [0.5, 0.5] };

export const useLens = create<Lens>(() => WHOLE);

const within = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

function fitScale(picture: Size, pane: Size): number {
  const room = (side: number) => Math.max(1, side - 2 * MARGIN);
  return Math.min(room(pane.width) / picture.width, room(pane.height) / picture.height);
}

/** A side that fits is centred, and one that does not leaves no gap. */
export function place({ zoom, centre }: Lens, picture: Size, pane: Size): Placement {
  const scale = zoom * fitScale(picture, pane);
  const start = (room: number, length: number, middle: number) =>
    length <= room ? (room - length) / 2 : within(room / 2 - middle * length, room - length, 0);
  const left = start(pane.width, scale * picture.width, centre[0]);
  return { left, top: start(pane.height, scale * picture.height, centre[1]), scale };
}

export function pixelAt([x, y]: Point, { width, height }: Size): Point {
  return [Math.min(width - 1, Math.floor(x * width)), Math.min(height - 1, Math.floor(y * height))];
}

/** Moves the lens for one pane, whose points are in screen pixels from its corner. */
export class Steering {
  constructor(
    private readonly picture: Size,
    private readonly pane: Size,
  ) {}

  private get middle(): Point {
    return [this.pane.width / 2, this.pane.height / 2];
  }

  private placeOf([x, y]: Point): Point {
    const { left, top, scale } = place(useLens.getState(), this.picture, this.pane);
    return [(x - left) / scale / this.picture.width, (y - top) / scale / this.picture.height];
  }

  probe(point: Point): void {
    const probe = this.placeOf(point);
    useLens.setState({ probe: probe.every((share) => share >= 0 && share < 1) ? probe : undefined });
  }

  pan([dx, dy]: Point): void {
    useLens.setState({ centre: this.placeOf([this.middle[0] - dx, this.middle[1] - dy]) });
  }

  /** The point stays over the same place. */
  zoom(factor: number, point = this.middle): void {
    const before = useLens.getState().zoom;
    const zoom = within(before * factor, 1, LARGEST_SCALE / fitScale(this.picture, this.pane));
    const [fixed, centre] = [this.placeOf(point), this.placeOf(this.middle)];
    const moved = (axis: number) => fixed[axis] + ((centre[axis] - fixed[axis]) * before) / zoom;
    useLens.setState({ zoom, centre: [moved(0), moved(1)] });
  }

  /** Moves the probe by whole pixels, and looks at it. */
  step([dx, dy]: Point): void {
    const { width, height } = this.picture;
    const [x, y] = pixelAt(useLens.getState().probe ?? this.placeOf(this.middle), this.picture);
    const probe: Point = [(within(x + dx, 0, width - 1) + 0.5) / width, (within(y + dy, 0, height - 1) + 0.5) / height];
    useLens.setState({ probe, centre: probe });
  }
}
