import { editor } from "monaco-editor/editor";
import "monaco-editor/features/register.all";
import "monaco-editor/languages/definitions/cpp/register";
import "monaco-editor/languages/definitions/markdown/register";
import "monaco-editor/languages/definitions/python/register";
import "monaco-editor/languages/definitions/systemverilog/register";
import { type DesignKind, jsonSchemaOf } from "@tapsmith/engine";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import JsonWorker from "monaco-editor/languages/features/json/json.worker?worker";
import { jsonDefaults } from "monaco-editor/languages/features/json/register";
import { themeColour } from "../../store/theme.ts";
import { registerVhdl } from "./vhdl.ts";

registerVhdl();
self.MonacoEnvironment = { getWorker: (_, label) => (label === "json" ? new JsonWorker() : new EditorWorker()) };

/** Completes and checks `*.tapsmith.json` as a design of this kind. */
export function completeAs(kind: DesignKind): void {
  const schema = { uri: `tapsmith:${kind}`, fileMatch: ["*.tapsmith.json"], schema: jsonSchemaOf(kind) };
  jsonDefaults.setDiagnosticsOptions({
    validate: true,
    comments: "ignore",
    trailingCommas: "ignore",
    schemas: [schema],
  });
}

export function paintEditors(theme: "light" | "dark"): void {
  const rule = (token: string, colour: string) => ({ token, foreground: themeColour(colour).slice(1) });
  editor.defineTheme("tapsmith", {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: [
      rule("", "text"),
      rule("comment", "muted"),
      rule("keyword", "accent"),
      rule("number", "warn"),
      rule("string.value", "good"),
    ],
    colors: {
      ...Object.fromEntries(
        [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, themeColour("text")]),
      ),
      "editorBracketHighlight.unexpectedBracket.foreground": themeColour("bad"),
      "editor.background": themeColour("surface"),
      "editor.foreground": themeColour("text"),
      "editorLineNumber.foreground": themeColour("muted"),
      "editor.lineHighlightBackground": themeColour("panel"),
    },
  });
  editor.setTheme("tapsmith");
}
