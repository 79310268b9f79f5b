// Filters regenerated from the specifications in Mehendale and Sherlekar, VLSI Synthesis of DSP Kernels (2001).
const mirrored = (half) => [...half, ...half.toReversed()];

export const FIR2 = mirrored([-151, 147, 430, -43, -762, -102, 1370, 587, -2412, -1964, 5503, 13927]);
export const FIR5 = mirrored([
  -17, 133, 160, -80, -302, -20, 487, 282, -627, -759, 607, 1517, -220, -2766, -1153, 6062, 13202,
]);
export const NARROW64 = mirrored([
  -41, -61, -50, -90, -96, -127, -138, -160, -167, -175, -169, -156, -128, -88, -31, 42, 131, 236, 356, 490, 635, 787,
  945, 1103, 1259, 1406, 1543, 1663, 1764, 1843, 1897, 1924,
]);
