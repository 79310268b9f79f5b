import "./tradeoff.css";
import { symbol, symbolsFill } from "d3";

/** The outline of one of seven shapes, which tell families apart without colour. */
export function outlineOf(shape: number, area = 56): string {
  return symbol(symbolsFill[shape % symbolsFill.length], area)() ?? "";
}

export function Mark({ shape, best }: { shape: number; best?: boolean }) {
  return (
    <svg className="mark-sample" viewBox="-8 -8 16 16" aria-hidden>
      <path className={best ? "mark best" : "mark"} d={outlineOf(shape)} />
    </svg>
  );
}
