export { togglesPerSample } from "./toggles.ts";
