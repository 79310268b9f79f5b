import { type DesignKind, type JsonSchema, jsonSchemaOf, SCHEMAS } from "./schema.ts";

const MARKER = "<!-- What follows is generated from the schema by scripts/design-file-reference.ts. -->";

function valuesOf(schema: JsonSchema): string {
  const { type, minimum, maximum, exclusiveMinimum, maxItems, anyOf } = schema;
  const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (choices) return choices.map((choice) => `\`${choice}\``).join(", ");
  if (schema.oneOf) return "object";
  if (anyOf) return anyOf.map(valuesOf).join(", or ");
  if (type === "array") return maxItems ? `list of up to ${maxItems}` : "list";
  if (exclusiveMinimum !== undefined) return `${type} above ${exclusiveMinimum}`;
  const bounded = minimum !== undefined && minimum > Number.MIN_SAFE_INTEGER && maximum !== undefined;
  return bounded ? `${type}, ${minimum} to ${maximum}` : `${type}`;
}

function rowsOf(schema: JsonSchema, path: string): string[] {
  const usual = schema.default === undefined || typeof schema.default === "object" ? "" : `\`${schema.default}\``;
  const own = schema.description ? [`| \`${path}\` | ${valuesOf(schema)} | ${usual} | ${schema.description} |`] : [];
  const { items, properties = schema.anyOf?.find((choice) => choice.properties)?.properties ?? {} } = schema;
  const entries = typeof items === "object" && !Array.isArray(items) ? rowsOf(items, `${path}[]`) : [];
  const members = Object.entries(properties).flatMap(([key, member]) =>
    typeof member === "object" ? rowsOf(member, path ? `${path}.${key}` : key) : [],
  );
  return [...own, ...entries, ...members];
}

function table(title: string, rows: readonly string[]): string {
  return [`## ${title}`, "", "| Key | Values | Default | Meaning |", "| --- | --- | --- | --- |", ...rows].join("\n");
}

/** A page of the manual, with every key of every kind listed below its marker. */
export function withKeyTables(page: string): string {
  const kinds = (Object.keys(SCHEMAS) as DesignKind[]).map((kind) => ({ kind, rows: rowsOf(jsonSchemaOf(kind), "") }));
  const common = kinds[0].rows.filter((row) => kinds.every(({ rows }) => rows.includes(row)));
  const tables = kinds.map(({ kind, rows }) =>
    table(
      `Keys of \`${kind}\``,
      rows.filter((row) => !common.includes(row)),
    ),
  );
  return `${page.split(MARKER)[0]}${[MARKER, table("Keys of every kind", common), ...tables].join("\n\n")}\n`;
}
