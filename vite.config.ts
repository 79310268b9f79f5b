import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { workerOnly } from "./scripts/worker-only.ts";

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "media-src 'self' blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, so that it holds on any static host. The dev server needs inline scripts, and goes without. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY }, injectTo: "head-prepend" },
  ],
};

/** Writes `sw.js`, which keeps the whole studio for use offline. `app/src/offline` registers it and offers updates. */
const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: "Tapsmith",
    short_name: "Tapsmith",
    description: "Design FIR filters and multiplierless hardware, and export bit-exact Verilog.",
    theme_color: "#0b6bcb",
    icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
  },
  includeManifestIcons: false,
  workbox: {
    globPatterns: ["**/*.{html,js,css,json,svg,woff2,ttf,wasm}"],
    // Large downloads that few need are fetched on request only. Any other file above the limit fails the build.
    globIgnores: ["**/on-demand/**"],
    maximumFileSizeToCacheInBytes: 6e6,
    clientsClaim: true,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    inlineWorkboxRuntime: true,
    sourcemap: false,
  },
});

/** Building a worker would be reported as a slow plugin. */
const QUIET = { checks: { bundlerTimings: false } };

/** HiGHS and Yosys import these modules only when they run in Node. */
const BUNDLING = { ...QUIET, external: ["node:module", "fs/promises"] };

const folderOf = (sources: readonly string[]) =>
  sources.some((source) => source.includes("@yowasp")) ? "assets/on-demand" : "assets";
const YOSYS_APART = {
  chunkFileNames: ({ moduleIds }: { moduleIds: string[] }) => `${folderOf(moduleIds)}/[name]-[hash].js`,
  assetFileNames: ({ originalFileNames }: { originalFileNames: string[] }) =>
    `${folderOf(originalFileNames)}/[name]-[hash][extname]`,
};

export default defineConfig({
  root: "app",
  publicDir: "../public",
  base: "./",
  plugins: [react(), contentSecurityPolicy, workerOnly, offline],
  // Plotly's sources expect Node's name for it.
  define: { global: "globalThis" },
  // These find their WebAssembly beside their own files, so the dev server must not move those.
  optimizeDeps: { exclude: ["highs", "@yowasp/yosys"] },
  worker: { format: "es", rolldownOptions: { ...BUNDLING, output: YOSYS_APART } },
  build: {
    outDir: "../dist/studio",
    emptyOutDir: true,
    // The policy forbids fetching an inlined asset.
    assetsInlineLimit: 0,
    // Monaco is large, and is loaded only with the Code view.
    chunkSizeWarningLimit: 6000,
    rolldownOptions: BUNDLING,
  },
});
