import { type Plugin, Visitor } from "vite";

/** The members of the engine's tables that only a worker calls, by the files that define them. */
const WORKER_ONLY: readonly { files: RegExp; members: readonly string[] }[] = [
  { files: /packages\/cores\/src\//, members: ["generate", "sweep", "tapCost", "tapToggles", "variants"] },
  { files: /packages\/adder-graph\/src\/mcm\/algorithms\.ts/, members: ["firstPlan", "refine"] },
  { files: /packages\/adder-graph\/src\/matrix\/algorithms\.ts/, members: ["firstGraph", "refine"] },
];

/**
 * The schema and the forms read labels and options from tables whose entries also hold every generator and search.
 * In the page's own scripts, those members become functions that throw, so the code behind them is shaken out and the
 * first download does not grow with it. Workers are bundled apart, and keep them.
 */
export const workerOnly: Plugin = {
  name: "worker-only",
  apply: "build",
  enforce: "post",
  transform: {
    filter: { id: WORKER_ONLY.map(({ files }) => files) },
    handler(code, id) {
      const members = WORKER_ONLY.flatMap((entry) => (entry.files.test(id) ? entry.members : []));
      const cuts: { name: string; start: number; end: number }[] = [];
      new Visitor({
        ObjectExpression({ properties }) {
          for (const property of properties) {
            if (property.type !== "Property" || property.key.type !== "Identifier") continue;
            const { key, start, end } = property;
            if (members.includes(key.name)) cuts.push({ name: key.name, start, end });
          }
        },
      }).visit(this.parse(code));
      let kept = "";
      let copied = 0;
      for (const { name, start, end } of cuts.sort((a, b) => a.start - b.start)) {
        if (start < copied) continue;
        kept += `${code.slice(copied, start)}${name}() { throw new Error("Call ${name} in a worker."); }`;
        copied = end;
      }
      return { code: kept + code.slice(copied), map: { mappings: "" } };
    },
  },
};
