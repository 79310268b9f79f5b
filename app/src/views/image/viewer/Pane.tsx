import { type KeyboardEvent, type MouseEvent, type PointerEvent, useEffect, useMemo, useRef } from "react";
import { useSize } from "../../../kit/use-size.ts";
import { drawPicture, readingAt, surfaceOf } from "./draw.ts";
import { type Point, pixelAt, place, Steering, useLens } from "./lens.ts";
import type { Picture } from "./picture.ts";

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const LONG_STEP = 10;
const WHEEL_PIXELS_TO_DOUBLE = 240;
const LEAST_MARK = 7;

const pointOf = ({ nativeEvent }: MouseEvent): Point => [nativeEvent.offsetX, nativeEvent.offsetY];

/** @param offer is given the pane's steering, for controls outside it */
export function Pane({ picture, offer }: { picture: Picture; offer?(steering: Steering): void }) {
  const [stage, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const dragged = useRef<Point>(undefined);
  const size = useSize(stage);
  const { zoom, centre, probe } = useLens();
  const surface = useMemo(() => surfaceOf(picture), [picture]);
  const steering = useMemo(() => new Steering(picture, size), [picture, size]);
  const placement = useMemo(() => place({ zoom, centre }, picture, size), [zoom, centre, picture, size]);

  useEffect(() => offer?.(steering), [offer, steering]);
  useEffect(() => {
    const pen = canvas.current?.getContext("2d");
    pen?.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    if (pen) drawPicture(pen, picture, surface, placement, size);
  }, [canvas, picture, surface, placement, size]);
  useEffect(() => {
    // React's own wheel listener is passive, and so cannot keep a pinch from zooming the page.
    const listening = new AbortController();
    const turn = (event: WheelEvent) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 4 : 1);
      steering.zoom(2 ** (-pixels / WHEEL_PIXELS_TO_DOUBLE), [event.offsetX, event.offsetY]);
    };
    canvas.current?.addEventListener("wheel", turn, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, [canvas, steering]);

  const press = (event: PointerEvent) => {
    event.currentTarget.setPointerCapture(event.pointerId);
    dragged.current = pointOf(event);
  };
  const move = (event: PointerEvent) => {
    const [from, to] = [dragged.current, pointOf(event)];
    if (from) {
      steering.pan([to[0] - from[0], to[1] - from[1]]);
      dragged.current = to;
    }
    steering.probe(to);
  };
  const release = () => {
    dragged.current = undefined;
  };
  const step = (event: KeyboardEvent) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const length = event.shiftKey ? LONG_STEP : 1;
    steering.step([length * arrow[0], length * arrow[1]]);
  };

  const pixel = probe && pixelAt(probe, picture);
  const { left, top, scale } = placement;
  const side = Math.max(LEAST_MARK, scale);
  return (
    <figure className="picture" aria-label={picture.title}>
      <figcaption>
        <strong>{picture.title}</strong>
        <span className="hint" title={picture.legend}>
          {picture.legend}
        </span>
        <output aria-label={`${picture.title} value`} aria-live="off">
          {pixel && readingAt(picture, pixel)}
        </output>
      </figcaption>
      <div className="stage" ref={stage}>
        <canvas
          ref={canvas}
          role="img"
          aria-label={`${picture.title}. The arrow keys step from pixel to pixel.`}
          tabIndex={0}
          width={size.width * devicePixelRatio}
          height={size.height * devicePixelRatio}
          style={size}
          data-zoomed={zoom > 1}
          onPointerDown={press}
          onPointerMove={move}
          onLostPointerCapture={release}
          onPointerLeave={() => useLens.setState({ probe: undefined })}
          onDoubleClick={(event) => steering.zoom(4, pointOf(event))}
          onKeyDown={step}
        />
        {pixel && (
          <span
            className="probed"
            style={{
              left: left + (pixel[0] + 0.5) * scale,
              top: top + (pixel[1] + 0.5) * scale,
              width: side,
              height: side,
            }}
          />
        )}
      </div>
    </figure>
  );
}
