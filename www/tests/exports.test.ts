import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import ts from "typescript";
import { expect, test } from "vitest";

/** The compiler's complaints about the TypeScript program in a file. */
function compile(file: string) {
  const options = { strict: true, types: [], target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext };
  const found = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
  return found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

/** The complaints about a program that has the first release's declarations as `old`, and today's as `now`. */
async function complaints(program: (released: string) => string) {
  const folder = `${import.meta.dirname}/../test-results/exports`;
  const released = readFileSync(`${import.meta.dirname}/fixtures/exports.snapshot`, "utf8").replace(
    /.*types\.js.*/g,
    "",
  );
  await mkdir(folder, { recursive: true });
  writeFileSync(`${folder}/old.d.ts`, released);
  const imports = `import type * as old from "./old.js"; import * as now from "../../../bindings/npm/index.js";\n`;
  writeFileSync(`${folder}/use.ts`, imports + program(released));
  return compile(`${folder}/use.ts`);
}

test("the package's exports are those that were promised", async () => {
  // What is only ever passed in may take more than it did.
  const sameType = (name: string) =>
    `export const ${name} = [(x: old.${name}): now.${name} => x, (x: keyof old.${name}): keyof now.${name} => x` +
    (name === "Input" ? "];" : `, (x: now.${name}): old.${name} => x];`);
  const program = (released: string) =>
    [...released.matchAll(/export (?:type|interface) (\w+)/g)].map(([, name]) => sameType(name!)).join("\n") +
    "export const values: typeof old = now;";
  expect(await complaints(program)).toEqual([]);
}, 60_000);

test("a result's type follows from the problem", async () => {
  const program = `const [flow, curve] = [now.solve("max-flow", ""), now.solve("parametric-max-flow", "")];
    export const known = [flow.status === "optimal" && flow.cut.forward, curve.status === "optimal" && curve.corners[0]];
    export const outlines = now.check("", now.solve("segment", "", { seed: ["1,1"] }));
    export const foreign: undefined = flow.corners;
    // @ts-expect-error It may be infeasible.
    export const unknown = flow.cut.forward;`;
  expect(await complaints(() => program)).toEqual([]);
}, 60_000);

test("a program written against the release 34f94fe still compiles", async () => {
  const folder = `${import.meta.dirname}/../test-results/exports-34f94fe`;
  await mkdir(folder, { recursive: true });
  const copies = { index: "index.d.ts", types: "types.d.ts", generated: "generated.d.ts", program: "program.ts" };
  for (const [name, copy] of Object.entries(copies)) {
    copyFileSync(`${import.meta.dirname}/fixtures/release-34f94fe/${name}.snapshot`, `${folder}/${copy}`);
  }
  expect(compile(`${folder}/program.ts`)).toEqual([]);
}, 60_000);
