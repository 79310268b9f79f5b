// Loaded on demand. Importing the library itself on demand would bring all of it.
export { unzipSync } from "fflate";
