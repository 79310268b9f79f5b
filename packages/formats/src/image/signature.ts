import { fromCharCodes } from "../decode-text.ts";

const SIGNATURES = {
  PNG: /^\x89PNG/,
  PGM: /^(\xef\xbb\xbf)?P[25](\s+[\d#]|#)/,
  PPM: /^(\xef\xbb\xbf)?P[36](\s+[\d#]|#)/,
  JPEG: /^\xff\xd8\xff/,
  GIF: /^GIF8[79]a/,
  TIFF: /^(II\*\0|MM\0\*)/,
  WebP: /^RIFF.{4}WEBP/s,
  BMP: /^BM.{4}\0{4}/s,
  HEIF: /^.{4}ftyp(hei|mif|avif)/s,
};

export type ImageFormat = keyof typeof SIGNATURES;

/** Told by the first bytes. Some formats are known only so that a refusal can name them. */
export function imageFormatOf(data: Uint8Array): ImageFormat | undefined {
  const start = fromCharCodes(data.subarray(0, 64));
  return (Object.keys(SIGNATURES) as ImageFormat[]).find((format) => SIGNATURES[format].test(start));
}

/** A table whose column is called P2 starts as a PGM does, so there the name decides. */
export function isImage(data: Uint8Array, fileName: string): boolean {
  return imageFormatOf(data) !== undefined && !/\.(csv|tsv|txt)$/i.test(fileName);
}
