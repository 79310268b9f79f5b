import { expect, test } from "vitest";
import { redo, setField, switchDesign, undo, useDesign } from "../src/store/design.ts";
import { typeDesignText, useDraft } from "../src/store/draft.ts";
import { withValue } from "../src/store/paths.ts";
import { latestOnly } from "../src/workers/latest-only.ts";

test("setting a value copies only its path, and removing one removes an emptied section", () => {
  const file = { filter: { bands: [{ to: 1 }, { to: 2 }] }, output: { bits: 8 } };
  const changed = withValue(file, ["filter", "bands", 1, "to"], 3);
  expect(changed.filter.bands).toEqual([{ to: 1 }, { to: 3 }]);
  expect(changed.filter.bands[0]).toBe(file.filter.bands[0]);
  expect(withValue(file, ["output", "bits"], undefined)).toEqual({ filter: file.filter });
  expect(withValue(file, ["filter", "bands", 0], undefined).filter.bands).toEqual([{ to: 2 }]);
  expect(withValue(file, ["input", "bits"], undefined)).toBe(file);
});

test("one gesture is one undo step", () => {
  const name = () => useDesign.getState().file.name;
  switchDesign("first", { kind: "fir", name: "start", filter: {} });
  const gesture = {};
  for (const typed of ["a", "ab", "abc"]) setField(["name"], typed, gesture);
  setField(["name"], "next");
  undo();
  expect(name()).toBe("abc");
  undo();
  expect(name()).toBe("start");
  redo();
  redo();
  expect(name()).toBe("next");
});

test("of the requests that come during a task, only the latest is run", async () => {
  const done = [];
  const request = latestOnly(async (value) => void done.push(await Promise.resolve(value)));
  for (const value of [1, 2, 3, 4]) request(value);
  await expect.poll(() => done).toEqual([1, 4]);
});

test("undoing an opening brings back the design before, with its half-typed text", () => {
  switchDesign("typed in", { kind: "constants", constants: [3] });
  typeDesignText('{ "constants": [3, ');
  switchDesign("opened", { kind: "constants", constants: [5] });
  expect(useDraft.getState().draft).toBeUndefined();
  undo();
  expect(useDesign.getState()).toMatchObject({ id: "typed in", file: { constants: [3] } });
  expect(useDraft.getState().draft.text).toBe('{ "constants": [3, ');
  redo();
  expect(useDesign.getState().id).toBe("opened");
  expect(useDraft.getState().draft).toBeUndefined();
});
