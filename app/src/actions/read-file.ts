import { largerThan } from "@tapsmith/engine";

/** @param limit in bytes */
export function checkSize(file: File, limit: number): void {
  if (file.size > limit) throw new Error(`It ${largerThan(limit)}.`);
}

export async function readFile(file: File, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  checkSize(file, limit);
  return new Uint8Array(await file.arrayBuffer());
}
