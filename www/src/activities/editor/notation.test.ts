import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromJson, toJson, without, withNodeChanged } from "./draft";
import { generateNetwork, generateTable } from "./generate";
import { slashOf } from "./labels";
import { read, write } from "./notation";

const EMPTY = { nodes: [], arcs: [] };
const draftOf = (text: string) => read(text, EMPTY).draft;

test("a line gives an arc's ends and bounds, however it is spaced", () => {
  expect(draftOf('# homework\ns->a 3 - 2*lambda\n"far away" → t  [1, 2] lower=1 transit 2').arcs).toEqual([
    { from: "s", to: "a", upper: "3 - 2*lambda" },
    { from: "far away", to: "t", upper: "[1, 2]", lower: "1", transit: "2" },
  ]);
  expect(read("s -> t 1\n\ns t 4", EMPTY)).toMatchObject({ line: 3 });
});

test("text and JSON both give back the draft, whatever the names", () => {
  const names = ["s", "a b", 'say "x"', "x->y", "end-", "#1", "source", "東京", "back\\slash", "__proto__"];
  const arcs = names.slice(1).map((to, index) => ({ from: names[index], to, upper: "[1, 2]", lower: "λ" }));
  const draft = {
    source: "a b",
    sink: "end-",
    lambda: "0..inf",
    horizon: "1",
    nodes: [...names, "alone"].map((id) => ({ id, weight: id === "#1" ? "2" : undefined })),
    arcs,
  };
  expect(read(write(draft), draft).draft).toEqual(draft);
  expect(fromJson(toJson(draft).json)).toMatchObject(draft);
});

test("renaming and deleting a node carry its arcs and its role along", () => {
  const draft = draftOf("source s\ns -> a 1\na -> t 2");
  expect(write(withNodeChanged(draft, "s", { id: "well" }))).toBe("source well\nwell -> a  1\na -> t  2\n");
  expect(write(without(draft, "node:s"))).toBe("a -> t  2\n");
});

test("a generator depends on its seed and its size alone", () => {
  expect(generateNetwork("max-flow", 12, 5)).toEqual(generateNetwork("max-flow", 12, 5));
  expect(generateNetwork("max-flow", 12, 5)).not.toEqual(generateNetwork("max-flow", 12, 6));
  expect(generateNetwork("max-flow", 30, 5).nodes).toHaveLength(30);
  expect(generateTable("schedule", 7, 1).split("\n")).toHaveLength(8);
});

test("terminals may be several, and a node may have a capacity", () => {
  const draft = draftOf('source a,b\nsink "x, y"\nnode b capacity 3\na -> "x, y" 1\nb -> "x, y" 4');
  expect(fromJson(toJson(draft).json)).toMatchObject({
    source: ["a", "b"],
    sink: "x, y",
    nodes: [{}, { capacity: "3" }, {}],
  });
  expect(read(write(draft), draft).draft).toEqual(draft);
  expect(without(draft, "node:a").source).toBe("b");
});

test("a slash is read as the readers read it", () => {
  const cases = readFileSync(new URL("../../../../tests/labels.txt", import.meta.url), "utf8").trim();
  for (const line of cases.split("\n").filter((text) => !text.startsWith("#"))) {
    const [reading, arcs] = line.split(": ");
    const draft = draftOf(arcs.replace(/(\w) (\w \S+?)(, |$)/g, "$1 -> $2\n"));
    expect(slashOf(draft.arcs) ?? "fraction", line).toBe(reading);
  }
});

test("a label gives the start flow, and a file's fractions stay fractions", () => {
  const arcsOf = (draft) => JSON.parse(toJson(draft).json).arcs.map(({ flow, upper }) => [flow, upper]);
  const draft = draftOf("s -> a 2/4\na -> t 2 of 3\ns -> t 1/1\ns -> t 5 flow 4");
  expect(arcsOf(draft).join(" ")).toBe("2,4 2,3 1,1 4,5");
  const fractions = { ...draft, slash: "fraction" };
  expect(arcsOf(fractions).join(" ")).toBe(",2/4 2,3 ,1/1 4,5");
  expect(arcsOf(fromJson(toJson(fractions).json))).toEqual(arcsOf(fractions));
});
