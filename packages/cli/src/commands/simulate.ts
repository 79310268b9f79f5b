import { extname, resolve } from "node:path";
import {
  audioRate,
  type Bands,
  compareWithIdeal,
  csvWriter,
  exactSource,
  type Figures,
  FormatError,
  fittedSource,
  type GreyImage,
  type Hardware,
  isImage,
  jsonWriter,
  LIMITS,
  type OutputWriter,
  outputRate,
  rateNote,
  readBands,
  readImage,
  readVectors,
  realise,
  SampleError,
  type SampleSource,
  type Signal,
  type Solved,
  vcdOf,
  wavWriter,
} from "@tapsmith/engine";
import { Command } from "commander";
import { column, forceFlag, jsonFlag } from "../arguments.ts";
import { checkWritable, readBytes, readDesign } from "../files.ts";
import { bandsSource, imageSource } from "../image-source.ts";
import { fileSink, type Sink, standardOutput } from "../sinks.ts";
import { exitOnVerdict, showProgress, solveAloud, UsageError, warn } from "../terminal.ts";

interface Options {
  input: string;
  column?: number | string;
  fit?: boolean;
  out?: string;
  vcd?: string;
  force?: boolean;
  json?: boolean;
}

type Input = Signal | GreyImage | { bands: Bands };
type Target = readonly [OutputWriter | ReturnType<typeof jsonWriter>, Sink];

function checkPaths(design: string, { input, out, vcd, force }: Options): void {
  if (design === "-" && input === "-")
    throw new UsageError("Only one of the design and --input can be standard input.");
  if (out && vcd && resolve(out) === resolve(vcd)) throw new UsageError("--out and --vcd name the same file.");
  checkWritable([out ?? [], vcd ?? []].flat(), force);
}

function readInput(bytes: Uint8Array, { behaviour }: Hardware, { input, column }: Options): Input {
  try {
    if (isImage(bytes, input)) return readImage(bytes);
    const bands = readBands(bytes);
    if (bands) return { bands };
    const signal = readVectors(bytes, behaviour.vectorLength ?? 1, { column, fileName: input });
    for (const warning of signal.warnings) warn(`${input}: ${warning}`);
    return signal;
  } catch (error) {
    if (error instanceof SampleError) throw new UsageError(`${input}: ${error.message}`);
    if (!(error instanceof FormatError)) throw error;
    throw new UsageError(`${input}: ${error.message}${error.columns?.length ? " Use --column." : ""}`);
  }
}

function signalSource({ core, behaviour }: Hardware, signal: Signal, { input, fit }: Options): SampleSource {
  const mismatch = rateNote(signal.sampleRate, behaviour.sampleRate);
  if (mismatch) warn(`${input}: ${mismatch}`);
  const { frameLength = 1, vectorLength = 1 } = behaviour;
  const rest = signal.samples.length % frameLength;
  if (rest > 0) warn(`${input}: The last frame has ${rest} of its ${frameLength} words. The core fills it with zeros.`);
  const lanes = signal.samples.length % vectorLength;
  if (lanes > 0) warn(`${input}: The last vector has ${lanes} of its ${vectorLength} values. Zeros fill it.`);
  if (fit) {
    const { source, note } = fittedSource(signal, core.input);
    console.error(note);
    return source;
  }
  try {
    return exactSource(signal.samples, core.input);
  } catch (error) {
    if (!(error instanceof SampleError)) throw error;
    throw new UsageError(
      `${input}: ${error.message} Change input.bits, or add --fit to scale the signal to the input.`,
    );
  }
}

function sourceOf(solved: Solved, hardware: Hardware, input: Input, options: Options): SampleSource {
  if ("pixels" in input) return imageSource(solved, hardware, input, options);
  return "bands" in input ? bandsSource(hardware, input.bands, options) : signalSource(hardware, input, options);
}

function fileWriter(path: string, hardware: Hardware, inputs: number, sampleRate?: number): OutputWriter {
  const extension = extname(path).toLowerCase();
  if (extension !== ".wav") return csvWriter(hardware, extension === ".csv");
  const { signals } = hardware.behaviour;
  if (signals.length > 1) throw new UsageError(`--out: this core gives ${signals.length} signals. Write a .csv file.`);
  const writer = wavWriter(hardware, inputs, outputRate(hardware, audioRate(hardware, sampleRate)));
  console.error(writer.note);
  return writer;
}

async function writeOutputs(
  hardware: Hardware,
  source: SampleSource,
  targets: readonly Target[],
): Promise<Figures | undefined> {
  // Progress would be written over the samples.
  const quiet = process.stdout.isTTY && targets.some(([, sink]) => sink === standardOutput);
  let latest: Figures | undefined;
  for (const { samples, figures, fraction } of compareWithIdeal(hardware, source)) {
    for (const [writer, sink] of targets) await sink.write(writer.add(samples));
    if (!quiet) showProgress({ activity: "Simulating", fraction });
    latest = figures;
  }
  showProgress();
  for (const [writer, sink] of targets) {
    if (latest) await sink.write(writer.end(latest));
    sink.close();
  }
  return latest;
}

async function writeVcd(hardware: Hardware, source: SampleSource, sink: Sink): Promise<void> {
  for (const { text, fraction } of vcdOf(hardware, source)) {
    await sink.write(text);
    showProgress({ activity: "Writing the waveforms", fraction });
  }
  showProgress();
  sink.close();
}

function summarise({ core }: Hardware, figures: Figures, json?: boolean): void {
  const { outputs, cycles, snrDb, overflows, firstOverflow } = figures;
  const quality = snrDb === null ? "" : `; SNR ${snrDb.toFixed(1)} dB against the ideal`;
  if (!json) console.error(`${outputs} output${outputs === 1 ? "" : "s"} in ${cycles} clocks${quality}`);
  if (firstOverflow === undefined) return;
  const fate = core.output.overflow === "wrap" ? "wrapped" : "saturated";
  warn(`${overflows} of the outputs overflowed and ${fate}; the first is output ${firstOverflow + 1}.`);
}

export const simulateCommand = new Command("simulate")
  .description("the generated hardware, cycle by cycle, on samples, a WAV file or an image")
  .argument("<design>", "a design file")
  .requiredOption(
    "--input <file>",
    "integer samples as text, CSV, .npy or WAV, a PNG or PGM image, or an image's bands as JSON; - is standard input",
  )
  .option("--column <column>", "the column or channel to read, by name or counted from 1", column)
  .option("--fit", "scale the signal or image to the design's input, instead of using it as it is")
  .option("--out <file>", "write the output to a .wav, .csv or text file")
  .option("--vcd <file>", "write the waveform of every named signal")
  .addOption(forceFlag())
  .addOption(jsonFlag())
  .action(async (path: string, options: Options) => {
    const { out, vcd, json } = options;
    checkPaths(path, options);
    const design = readDesign(path);
    const bytes = readBytes(options.input, LIMITS.signalFileBytes);
    const solved = await solveAloud(design);
    const hardware = realise(solved);
    const input = readInput(bytes, hardware, options);
    const source = sourceOf(solved, hardware, input, options);
    const sampleRate = "samples" in input ? input.sampleRate : undefined;

    const targets: Target[] = out ? [[fileWriter(out, hardware, source.length, sampleRate), fileSink(out)]] : [];
    if (json || !out)
      targets.push([json ? jsonWriter(hardware.behaviour) : csvWriter(hardware, false), standardOutput]);
    const waveforms = vcd ? fileSink(vcd) : undefined;
    const figures = await writeOutputs(hardware, source, targets);
    if (waveforms) await writeVcd(hardware, source, waveforms);
    if (figures) summarise(hardware, figures, json);
    exitOnVerdict(solved.meetsSpec);
  });
