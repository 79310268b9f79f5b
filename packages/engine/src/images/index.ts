export { checkJpeg, type GreyImage, greyFromRgba, imageFormatOf, isImage, readImage } from "@tapsmith/formats";
export { blockRoundTrip, isBlockTransform } from "./block-transform.ts";
export { fitImage, type Misfit } from "./fit.ts";
export type { Tile } from "./mosaic.ts";
export { differenceFrom, type Frame, type Raster, rasterSource } from "./raster.ts";
export { type Leg, type RoundTrip, roundTripOf } from "./round-trip.ts";
export { type FrameFigures, runFrame } from "./run-frame.ts";
export { TEST_IMAGES, type TestImageId, testImage } from "./test-images.ts";
