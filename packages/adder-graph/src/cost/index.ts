export { adderCount, adderDepth } from "./counts.ts";
