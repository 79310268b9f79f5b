import { languages } from "monaco-editor/editor";

/** Those that the generated source and its bench use. */
const KEYWORDS =
  `abs access after all and architecture array begin constant downto else elsif end entity file for function
  if impure in is library loop map new not of open or others out port procedure process range return signal then to type
  use variable wait when while xor`.split(/\s+/);

/** Monaco has no VHDL of its own. */
export function registerVhdl(): void {
  languages.register({ id: "vhdl", extensions: [".vhd"] });
  languages.setMonarchTokensProvider("vhdl", {
    keywords: KEYWORDS,
    tokenizer: {
      root: [
        [/--.*/, "comment"],
        [/\d*[dx]?"[0-9a-f]+"|'[01]'|\d+/, "number"],
        [/"[^"]*"/, "string"],
        [/[a-zA-Z]\w*/, { cases: { "@keywords": "keyword", "@default": "identifier" } }],
      ],
    },
  });
}
