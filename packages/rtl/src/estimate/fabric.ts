// What each target is made of. The rules for memories follow the costs in Yosys's own libraries.

interface BlockRam {
  /** The `[depth, width]` that one block can take. */
  readonly shapes: readonly (readonly [number, number])[];
  /** A block is used where it replaces more bits than these. */
  readonly worthRamBits: number;
  readonly worthRomBits: number;
}

export interface Fabric {
  /** 0 where there are gates and no look-up tables. */
  readonly lutInputs: number;
  /** Whether a carry chain makes its own sum bits, from a look-up table's XOR of the operands. */
  readonly chainAdds: boolean;
  /** Whether a flip-flop's reset works only while it is enabled. */
  readonly resetNeedsEnable?: boolean;
  readonly blockRam?: BlockRam;
  /** The `[depth, width]` of the RAM that four look-up tables make. */
  readonly lutRam?: BlockRam["shapes"];
  /** The longest shift register in one look-up table. */
  readonly lutDelay?: number;
  /** The signed factors of a DSP block. */
  readonly dsp?: readonly [number, number];
}

const halving = (...widths: number[]) => widths.map((width, step) => [256 << step, width] as const);

export const FABRICS = {
  ice40: {
    lutInputs: 4,
    resetNeedsEnable: true,
    chainAdds: false,
    blockRam: { shapes: halving(16, 8, 4, 2), worthRamBits: 72, worthRomBits: 1056 },
  },
  xilinx7: {
    lutInputs: 6,
    chainAdds: true,
    blockRam: { shapes: halving(36, 36, 18, 9, 4, 2, 1), worthRamBits: 3072, worthRomBits: 8256 },
    lutRam: [
      [32, 6],
      [64, 3],
    ],
    lutDelay: 32,
    dsp: [25, 18],
  },
  asic: { lutInputs: 0, chainAdds: false },
} satisfies Record<string, Fabric>;

export type Target = keyof typeof FABRICS;
