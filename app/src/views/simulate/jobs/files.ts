import { audioRate, csvWriter, type Job, outputRate, outputsOf, vcdOf, wavWriter } from "@tapsmith/engine";
import { type Rig, sourceOf } from "./rig.ts";

const PENDING_CHARACTERS = 2 ** 22;

/** Gathers text into blobs, which the browser may keep on disk. */
class Spool {
  private readonly blobs: Blob[] = [];
  private pending = "";

  add(text: string): void {
    this.pending += text;
    if (this.pending.length < PENDING_CHARACTERS) return;
    this.blobs.push(new Blob([this.pending]));
    this.pending = "";
  }

  close(last: string | Uint8Array = ""): Blob {
    return new Blob([...this.blobs, this.pending, last as BlobPart]);
  }
}

export function* saveOutput(
  rig: Rig,
  request: { format: "csv" | "wav"; signal: number },
): Job<{ content: Blob; note?: string }> {
  const { hardware, file } = rig;
  const source = sourceOf(rig);
  const rate = outputRate(hardware, audioRate(hardware, file?.sampleRate));
  const wav = request.format === "wav" ? wavWriter(hardware, source.length, rate, request.signal) : undefined;
  const writer = wav ?? csvWriter(hardware);
  const spool = new Spool();
  for (const { samples, fraction } of outputsOf(hardware, source)) {
    spool.add(writer.add(samples));
    yield fraction;
  }
  return { content: spool.close(writer.end()), note: wav?.note };
}

export function* saveWaveforms(rig: Rig, request: Parameters<typeof vcdOf>[2]): Job<Blob> {
  const spool = new Spool();
  for (const { text, fraction } of vcdOf(rig.hardware, sourceOf(rig), request)) {
    spool.add(text);
    yield fraction;
  }
  return spool.close();
}
