import ts from "typescript";
import { expect, test } from "vitest";

test("the package's exports are those that were promised", async () => {
  const declarations: string[] = [];
  const options = {
    declaration: true,
    emitDeclarationOnly: true,
    removeComments: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
  };
  ts.createProgram([`${import.meta.dirname}/index.ts`], options).emit(undefined, (_, text) => declarations.push(text));
  await expect(declarations.join("")).toMatchFileSnapshot("exports.snapshot");
}, 60_000);
