export { exactSamples, fittedSamples, SampleError } from "./samples.ts";
export { simulateHardware } from "./simulate.ts";
export { testVectors, verify } from "./verify.ts";
