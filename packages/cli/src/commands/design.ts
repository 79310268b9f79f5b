import { checkDesign, design, methodFact, verdictFacts, waveletFacts } from "@tapsmith/engine";
import { Command } from "commander";
import { jsonFlag } from "../arguments.ts";
import { readDesign } from "../files.ts";
import { exitOnVerdict, labelled, present, warn } from "../terminal.ts";

export const designCommand = new Command("design")
  .description("the real-valued filter and its evidence")
  .argument("<design>", "a design file")
  .addOption(jsonFlag())
  .action(async (path: string, { json }: { json?: boolean }) => {
    const source = readDesign(path);
    const filter = await design(source);
    const checked = checkDesign(source).design;
    const facts =
      checked.kind === "fir" ? [methodFact(checked.filter, filter), ...verdictFacts(checked.filter.bands, filter)] : [];
    for (const warning of filter.warnings) warn(warning);
    const { wavelet } = filter;
    present(json, filter, () =>
      wavelet
        ? labelled(waveletFacts(wavelet))
        : [...labelled([["Length", `${filter.taps.length} taps`], ...facts]), "", ...filter.taps.map(String)],
    );
    exitOnVerdict(filter.meetsSpec);
  });
