// What a run of words toggles on a bus of up to 32 wires, plain and under the codes in Mehendale and Sherlekar (2001).

type Words = readonly number[];

export function ones(word: number): number {
  let count = 0;
  for (let rest = word | 0; rest !== 0; rest &= rest - 1) count++;
  return count;
}

function overPairs(words: Words, figure: (before: number, after: number) => number): number {
  let total = 0;
  for (let at = 1; at < words.length; at++) total += figure(words[at - 1], words[at]);
  return total;
}

export function busToggles(words: Words): number {
  return overPairs(words, (before, after) => ones(before ^ after));
}

/** How often two wires so far apart switch in opposite directions, of those that a mask picks the lower of. */
function opposed(words: Words, apart: number, mask: number): number {
  return overPairs(words, (before, after) => {
    const [rising, falling] = [~before & after, before & ~after];
    return ones(((rising & (falling >>> apart)) | (falling & (rising >>> apart))) & mask);
  });
}

/** Neighbouring wires that switch in opposite directions, which charges the capacitance between them twice over. */
export function oppositeToggles(words: Words): number {
  return opposed(words, 1, -1);
}

/** The fewest opposite toggles that any order of the wires gives, if none moves more than `span` places. */
export function leastOppositeToggles(words: Words, bits: number, span: number): number {
  const wires = [...Array(bits).keys()];
  const weights = wires.map((high) => wires.slice(0, high).map((low) => opposed(words, high - low, 1 << low)));
  let paths = [{ used: 0, last: -1, cost: 0 }];
  for (const place of wires) {
    const best = new Map<number, (typeof paths)[number]>();
    for (const { used, last, cost } of paths) {
      const isDue = place >= span && !((used >>> (place - span)) & 1);
      for (const wire of wires.slice(Math.max(0, place - span), isDue ? place - span + 1 : place + span + 1)) {
        if ((used >>> wire) & 1) continue;
        const added = last < 0 ? 0 : weights[Math.max(last, wire)][Math.min(last, wire)];
        const path = { used: used | (1 << wire), last: wire, cost: cost + added };
        const key = path.used * 32 + wire;
        if (path.cost < (best.get(key)?.cost ?? Infinity)) best.set(key, path);
      }
    }
    paths = [...best.values()];
  }
  return Math.min(...paths.map(({ cost }) => cost));
}

export function grayToggles(addresses: Words): number {
  return busToggles(addresses.map((address) => address ^ (address >>> 1)));
}

/** T0: while addresses run on by a step, the bus stands still, and one more wire tells the memory to count. */
export function t0Toggles(addresses: Words, bits: number, step: 1 | -1): number {
  let [bus, counting] = [addresses[0], false];
  return overPairs(addresses, (before, after) => {
    if (after === before) return 0;
    const runsOn = (after - before - step) << (32 - bits) === 0;
    const toggles = Number(runsOn !== counting) + (runsOn ? 0 : ones(bus ^ after));
    [bus, counting] = [runsOn ? bus : after, runsOn];
    return toggles;
  });
}

/** Bus invert: each word goes as it is or complemented, whichever toggles less, the wire that says which included. */
export function invertedToggles(words: Words, bits: number): number {
  return overPairs(words, (before, after) => Math.min(ones(before ^ after), bits + 1 - ones(before ^ after)));
}

/** The words on an adder's two buses if the operands exchange each bit in which the first would otherwise toggle. */
export function swappedAddends(first: Words, second: Words): [number[], number[]] {
  const buses: [number[], number[]] = [[], []];
  for (const [at, word] of first.entries()) {
    const exchanged = (word ^ (buses[0][at - 1] ?? word)) & (word ^ second[at]);
    buses[0].push(word ^ exchanged);
    buses[1].push(second[at] ^ exchanged);
  }
  return buses;
}
