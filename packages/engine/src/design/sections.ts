// The parts of a design file that several kinds share. Titles and descriptions feed the forms and the manual.
import { type Architecture, OVERFLOWS, ROUNDINGS } from "@tapsmith/cores";
import { z } from "zod";
import { LIMITS } from "./limits.ts";
import { DESIGN_MIGRATIONS, latestVersion } from "./migrations.ts";

// Zod would otherwise probe for `new Function`, which the studio's content security policy forbids.
z.config({ jitless: true });

export const FORMAT_VERSION = latestVersion(DESIGN_MIGRATIONS);

export function explained<Schema extends z.ZodType>(title: string, description: string, schema: Schema): Schema {
  return schema.meta({ title, description });
}

export function keysOf<Key extends string>(table: Readonly<Record<Key, unknown>>): z.ZodEnum<{ [K in Key]: K }> {
  return z.enum(Object.keys(table) as Key[]);
}

export function header<Kind extends string>(kind: Kind, defaultName: string) {
  return {
    $schema: z.string().optional(),
    version: explained("Version", "The version of the file format.", z.literal(FORMAT_VERSION).default(FORMAT_VERSION)),
    kind: explained("Kind", "What the design is.", z.literal(kind)),
    name: explained(
      "Name",
      "Names the module and its files, once it is made a legal identifier.",
      z.string().max(LIMITS.nameCharacters).default(defaultName),
    ),
  };
}

export const inputSection = z
  .strictObject({
    bits: explained("Input width", "The width of an input sample.", z.int().min(1).max(LIMITS.inputBits).default(16)),
    signed: explained("Signed input", "Two's complement if true, plain binary if false.", z.boolean().default(true)),
  })
  .prefault({});

export const outputSection = z
  .strictObject({
    bits: explained(
      "Output width",
      "Left out, the output keeps full precision and cannot overflow.",
      z.int().min(2).max(LIMITS.outputBits).optional(),
    ),
    droppedBits: explained(
      "Dropped bits",
      "Low bits rounded away. Left out, a designed filter maps the input's full scale to the output's, and given " +
        "taps drop the fewest bits that cannot overflow.",
      z.int().min(0).max(LIMITS.outputBits).optional(),
    ),
    rounding: explained(
      "Rounding",
      "How low bits are dropped. floor is free but biased by half a unit; half-even has no bias; faithful gives the " +
        "floor or the ceiling, and saves logic by cutting bits inside the filter.",
      z.enum(ROUNDINGS).default("half-up"),
    ),
    overflow: explained(
      "Overflow",
      "What becomes of a result that does not fit: it is clipped to full scale, or loses its top bits.",
      z.enum(OVERFLOWS).default("saturate"),
    ),
  })
  .prefault({});

export const language = explained(
  "Language",
  "The language of the generated source and its test bench: Verilog-2001 or VHDL-2008.",
  z.enum(["verilog", "vhdl"]).default("verilog"),
);

export const skidBuffer = explained(
  "Skid buffer",
  "Registers s_axis_tready, so that no path runs from the receiver's ready to the sender. It costs one output word.",
  z.boolean().default(false),
);

export type LanguageId = z.output<typeof language>;

type OptionsOf<Entry> = Entry extends { options: infer Options } ? Options : never;
type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** `architecture`, and beside it the options of every entry in a table. */
export function hardwareSection<Table extends Record<string, Architecture<never>>>(
  table: Table,
  usual: keyof Table & string,
) {
  const options: Intersection<OptionsOf<Table[keyof Table]>> & object = Object.assign(
    {},
    ...Object.values(table).map((entry) => entry.options),
  );
  const ids = keysOf<keyof Table & string>(table);
  return {
    architecture: explained("Architecture", "The structure of the hardware.", ids.default(usual as never)),
    language,
    ...options,
  };
}

export const basis = explained(
  "Basis",
  "A fingerprint of what this was chosen for. Once that changes, the search runs again. Left out, the choice stands.",
  z.string().max(64).optional(),
);
