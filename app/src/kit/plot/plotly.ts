// Loaded with the first plot. The core has the one trace type that we draw, at a fraction of the whole library's size.
export { default } from "plotly.js/lib/core";
