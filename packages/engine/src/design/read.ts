import { explainIssue, keepsShape, MOST_PROBLEMS, unknownChoice, withinUnions } from "./explain.ts";
import { DESIGN_MIGRATIONS, migrated, type Stored } from "./migrations.ts";
import { parseJson } from "./parse-json.ts";
import { DesignError, type Problem, refuse, showValue } from "./problems.ts";
import { type Design, type DesignFile, type DesignKind, SCHEMAS } from "./schema.ts";
import { FORMAT_VERSION } from "./sections.ts";

interface Inspection {
  readonly file: DesignFile;
  readonly design?: Design;
  readonly problems: readonly Problem[];
}

/** The key that only one kind has, for a design that names none. */
const TELLING_KEYS = { constants: "constants", matrix: "matrix", wavelet: "dwt", function: "function" };

function impliedKind(keys: Stored): string {
  return Object.entries(TELLING_KEYS).find(([key]) => key in keys)?.[1] ?? "fir";
}

/** Files, links and autosaves all enter here. Throws unless the value has a design's shape. */
function inspect(value: unknown): Inspection {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    refuse([], `A design file is a group of keys in { }, but this is ${showValue(value)}.`);
  }
  const { version, ...keys } = migrated(value as Stored, DESIGN_MIGRATIONS);
  const stamped: Stored = { version, kind: impliedKind(keys), ...keys };
  if (typeof stamped.version === "number" && stamped.version > FORMAT_VERSION) {
    const reads = `this Tapsmith reads up to version ${FORMAT_VERSION}. Update Tapsmith to open it.`;
    refuse(["version"], `The design has the newer format version ${stamped.version}, and ${reads}`);
  }
  if (typeof stamped.kind !== "string" || !Object.hasOwn(SCHEMAS, stamped.kind)) {
    throw new DesignError([unknownChoice(["kind"], stamped.kind, Object.keys(SCHEMAS))]);
  }
  const kind = stamped.kind as DesignKind;
  const { data, error } = SCHEMAS[kind].safeParse(stamped, { reportInput: true });
  const issues = error?.issues.flatMap(withinUnions) ?? [];
  // A misspelt key comes first, as it explains the key that is then missing.
  const sorted = issues.toSorted((a, b) => +(b.code === "unrecognized_keys") - +(a.code === "unrecognized_keys"));
  const problems = sorted.slice(0, MOST_PROBLEMS).flatMap((issue) => explainIssue(kind, issue));
  if (!issues.every(keepsShape)) throw new DesignError(problems.slice(0, MOST_PROBLEMS));
  return { file: stamped as DesignFile, design: data, problems };
}

/** A design for editing, from JSON text or a value. It has the right shape, but numbers may be out of range. */
export function openDesign(source: unknown): DesignFile {
  return inspect(typeof source === "string" ? parseJson(source) : source).file;
}

/** A design for building, with its defaults, beside the file as it was written. */
export function checkDesign(source: unknown): { file: DesignFile; design: Design } {
  const { file, design, problems } = inspect(typeof source === "string" ? parseJson(source) : source);
  if (!design) throw new DesignError(problems);
  return { file, design };
}

/** The same for the keys of a design whose kind is known. */
export function checkDesignOf<Kind extends DesignKind>(kind: Kind, keys: object): Extract<Design, { kind: Kind }> {
  return checkDesign({ ...keys, kind }).design as Extract<Design, { kind: Kind }>;
}
