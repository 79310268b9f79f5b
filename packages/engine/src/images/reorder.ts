// Between an image stored row by row and a core's own order, as its `behaviour.image` lists it. Padding is 0.
import { EMPTY } from "../kinds/dwt/plane/order.ts";
import type { Hardware } from "../kinds/hardware.ts";
import type { Raster } from "./raster.ts";

export function gathered(places: Int32Array, image: Raster["values"]): Float64Array {
  const words = new Float64Array(places.length);
  for (let k = 0; k < places.length; k++) if (places[k] !== EMPTY) words[k] = image[places[k]];
  return words;
}

export function scattered(places: Int32Array, words: Float64Array, area: number): Float64Array {
  const image = new Float64Array(area);
  for (let k = 0; k < places.length; k++) if (places[k] !== EMPTY) image[places[k]] = words[k];
  return image;
}

/** Pixels in raster order, as a forward core takes them. */
export function inScanOrder({ behaviour: { image } }: Hardware, pixels: Raster["values"]): Raster["values"] {
  return image?.pixels ? gathered(image.pixels, pixels) : pixels;
}
