// The layer table of docs/architecture.md: what each folder may import of ours.
const BASE = ["dsp", "adder-graph", "rtl", "formats"];
const MAY_IMPORT = {
  "packages/dsp": [],
  "packages/adder-graph": [],
  "packages/rtl": [],
  "packages/formats": [],
  "packages/cores": ["dsp", "adder-graph", "rtl"],
  "packages/engine": [...BASE, "cores"],
  "packages/cli": ["engine"],
  "packages/bench": [...BASE, "cores", "engine"],
  app: [...BASE, "cores", "engine"],
};

const layerRules = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  name: `layer-${folder.replace("packages/", "")}`,
  severity: "error",
  from: { path: `^${folder}/src/` },
  to: { path: "^(app|packages)/", pathNot: [`^${folder}/`, ...allowed.map((name) => `^packages/${name}/src/`)] },
}));

module.exports = {
  forbidden: [
    ...layerRules,
    {
      name: "no-node-below-the-hosts",
      severity: "error",
      from: { path: "^(app|packages/[^/]+)/src/", pathNot: "^packages/(cli|bench)/" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "/test/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
