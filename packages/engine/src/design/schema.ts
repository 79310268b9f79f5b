import type { FieldPath } from "@tapsmith/dsp";
import { z } from "zod";
import { constantsSchema } from "../kinds/constants/schema.ts";
import { dwtSchema } from "../kinds/dwt/schema.ts";
import { firSchema } from "../kinds/fir/schema.ts";
import { functionSchema } from "../kinds/function/schema.ts";
import { matrixSchema } from "../kinds/matrix/schema.ts";

export const SCHEMAS = {
  fir: firSchema,
  dwt: dwtSchema,
  constants: constantsSchema,
  matrix: matrixSchema,
  function: functionSchema,
};

export type DesignKind = keyof typeof SCHEMAS;
/** A design as it is written and stored: what the user left out is still left out. */
export type DesignFile = z.input<(typeof SCHEMAS)[DesignKind]>;
/** A checked design, with its defaults filled in. */
export type Design = z.output<(typeof SCHEMAS)[DesignKind]>;

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const jsonSchemas: Partial<Record<DesignKind, JsonSchema>> = {};

/** For editors, forms and the manual. */
export function jsonSchemaOf(kind: DesignKind): JsonSchema {
  jsonSchemas[kind] ??= z.toJSONSchema(SCHEMAS[kind], { target: "draft-7", io: "input" });
  return jsonSchemas[kind];
}

/** The title, description, default, choices or keys of one field. */
export function describeField(kind: DesignKind, path: FieldPath): JsonSchema {
  return path.reduce<JsonSchema>((schema, key) => {
    const group = schema.anyOf?.find((choice) => choice.properties) ?? schema;
    const member = typeof key === "number" ? schema.items : group.properties?.[key];
    return typeof member === "object" && !Array.isArray(member) ? member : {};
  }, jsonSchemaOf(kind));
}
