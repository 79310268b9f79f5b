// The edits that first ask the user to choose.
import {
  type NewAdder,
  outputSources,
  rewire,
  rewireOutputs,
  rewrite,
  type Slot,
  sourcesFor,
} from "@tapsmith/adder-graph";
import { problemsOf } from "../../../workers/transfer.ts";
import type { NodeShape } from "../drawing/diagram.ts";
import { isLongSum, nodeName, someOf, sumText } from "../drawing/notation.ts";
import type { Picture } from "../picture.ts";
import { hold } from "../shown.ts";
import { edit, editorWorker, pictureToEdit } from "./commit.ts";
import { type Choice, remark, useEditor } from "./state.ts";

const CHANGES = "changes the value";

/** @param nodes what it is about; it is asked beside the last */
async function ask(title: string, nodes: readonly number[], choices: Promise<Choice[]> | Choice[]): Promise<void> {
  const node = nodes[nodes.length - 1];
  useEditor.getState().question?.close();
  const isOpen = () => useEditor.getState().question?.close === close;
  const release = hold(close);
  function close(): void {
    if (isOpen()) useEditor.setState({ question: undefined, marked: undefined });
    release();
  }
  useEditor.setState({ question: { title, node, close }, hovered: undefined, marked: new Set(nodes) });
  try {
    const question = { title, node, close, choices: await choices };
    if (isOpen()) useEditor.setState({ question });
  } catch (error) {
    close();
    remark(problemsOf(error)[0].message, true);
  }
}

function purposeOf(
  { rewrites, mends, feeds }: NewAdder,
  { nodes, outputName }: Picture["diagram"],
): string | undefined {
  const name = (id: number) => nodes[id].name;
  if (mends.length > 0) return `puts ${someOf(mends.map(outputName), 2)} right`;
  if (rewrites[0].id < nodes.length) return `makes ${name(rewrites[0].id)} this way`;
  if (rewrites.length > 1) return `takes over feeding ${name(rewrites[1].id)}`;
  return feeds.length > 0 ? `could feed ${someOf(feeds.map(name), 2)}` : undefined;
}

/** Offers the adders that two nodes can make. */
export function askForAdder(first: number, second: number): void {
  const picture = pictureToEdit();
  if (!picture) return;
  const { diagram, editable } = picture;
  const choiceOf = (adder: NewAdder): Choice => {
    const [{ id, node }] = adder.rewrites;
    const note = purposeOf(adder, diagram);
    const sides = [nodeName(adder.value), sumText(node, diagram.values)];
    const [title, detail] = isLongSum(adder.value) ? sides.reverse() : sides;
    return {
      ...{ title, detail: `= ${detail}`, note },
      useful: note !== undefined,
      change: adder.change,
      run: () => edit((current) => rewrite(current, adder.rewrites), { select: id }),
    };
  };
  const adders = editorWorker.call((api) => api.addersFrom(editable, first, second));
  const title = `New adder from ${diagram.nodes[first].label} and ${diagram.nodes[second].label}`;
  void ask(
    title,
    [first, second],
    adders.then((found) => found.map(choiceOf)),
  );
}

function sourceChoices({ diagram }: Picture, choiceOf: (node: NodeShape) => Choice | undefined): Choice[] {
  return diagram.nodes
    .flatMap((node) => (node.kind === "register" ? [] : (choiceOf(node) ?? [])))
    .sort((a, b) => Number(b.useful) - Number(a.useful));
}

/** Offers the nodes that an operand can be led from: the keyboard's way to drag a wire. */
export function askForSource(slot: Slot): void {
  const picture = pictureToEdit();
  if (!picture) return;
  const { nodes, values } = picture.diagram;
  const { keeping, barred } = sourcesFor(picture.editable, slot);
  const choices = sourceChoices(picture, ({ id, name }) => {
    if (barred.has(id)) return undefined;
    const adder = keeping.get(id);
    return {
      title: name,
      detail: adder ? `keeps ${nodes[slot.node].name} = ${sumText(adder, values)}` : CHANGES,
      useful: adder !== undefined,
      run: () => edit((current) => rewire(current, slot, id)),
    };
  });
  void ask(`Operand ${slot.term + 1} of ${nodes[slot.node].label}`, [slot.node], choices);
}

export function askForOutputSource(node: number, outputs: readonly number[]): void {
  const picture = pictureToEdit();
  if (!picture) return;
  const right = outputSources(picture.editable, outputs);
  const choices = sourceChoices(picture, ({ id, name }) => ({
    title: name,
    detail: right.has(id) ? "has the right value" : CHANGES,
    useful: right.has(id),
    run: () => edit((current) => rewireOutputs(current, outputs, id), { select: id }),
  }));
  void ask(`Source of ${someOf(outputs.map(picture.diagram.outputName), 3)}`, [node], choices);
}
