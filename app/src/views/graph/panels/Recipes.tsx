import { type Proposal, rewrite } from "@tapsmith/adder-graph";
import { type KeyboardEvent, useCallback } from "react";
import { useComputed } from "../../../workers/use-computed.ts";
import { sumText } from "../drawing/notation.ts";
import { edit, editorWorker } from "../editing/commit.ts";
import { focusDrawing, useEditor } from "../editing/state.ts";
import type { Picture } from "../picture.ts";
import { ChangeHeadings, Changes } from "./Change.tsx";

function markOperands(recipe?: Proposal): void {
  useEditor.setState({ marked: recipe && new Set(recipe.rewrites[0].node.terms.map(({ from }) => from)) });
}

function walk(event: KeyboardEvent<HTMLElement>): void {
  const { nextElementSibling, previousElementSibling } = event.currentTarget;
  if (event.key === "Escape") focusDrawing();
  else if (event.key === "ArrowDown") (nextElementSibling as HTMLElement | null)?.focus();
  else if (event.key === "ArrowUp") (previousElementSibling as HTMLElement | null)?.focus();
  else return;
  event.preventDefault();
}

/** The other ways to make an adder's value, each with what it would change. */
export function Recipes({ picture: { editable, diagram }, id }: { picture: Picture; id: number }) {
  const { value, error, pending } = useComputed(
    useCallback(() => editorWorker.call((api) => api.recipesFor(editable, id)), [editable, id]),
  );
  const recipes = pending || error ? [] : (value ?? []);
  return (
    <section className="recipes" aria-label="Other recipes" aria-busy={pending}>
      <div className="priced headings">
        <h2>Other recipes</h2>
        {recipes.length > 0 && <ChangeHeadings />}
      </div>
      <div className="rows">
        {recipes.map((recipe, index) => (
          <button
            key={JSON.stringify(recipe.rewrites)}
            type="button"
            className="priced"
            data-control={index === 0 ? "recipe" : undefined}
            onPointerEnter={() => markOperands(recipe)}
            onPointerLeave={() => markOperands()}
            onFocus={() => markOperands(recipe)}
            onBlur={() => markOperands()}
            onKeyDown={walk}
            onClick={() => {
              edit((current) => rewrite(current, recipe.rewrites));
              focusDrawing();
            }}
          >
            <span>{sumText(recipe.rewrites[0].node, diagram.values)}</span>
            <Changes change={recipe.change} />
          </button>
        ))}
        {!pending && recipes.length === 0 && (
          <p className="muted">
            {error ?? "No other single adder makes it from the nodes here. Delete it to have it made with a helper."}
          </p>
        )}
      </div>
    </section>
  );
}
