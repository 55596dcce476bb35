/** Solving a file in a page that has just loaded, beside the command on one thread. */

import type { Page } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { clocked, open } from "./probes.js";
import type { Row } from "./report.js";

function nativeMs(command: string, [problem = "", algorithm = ""]: string[], file: string): number {
  const { stdout, stderr, error } = spawnSync(command, ["solve", problem, file, "--algorithm", algorithm, "--time"], {
    env: { ...process.env, RAYON_NUM_THREADS: "1" },
    maxBuffer: Infinity,
    encoding: "utf8",
  });
  const seconds = /solved in ([\d.]+) s/.exec(stdout)?.[1];
  if (!seconds) throw error ?? new Error(`${command} gave no time: ${stderr}`);
  return 1000 * Number(seconds);
}

export async function solve(page: Page, file: string, command?: string): Promise<Row[]> {
  const times = await clocked(page, () => open(page, { name: basename(file), buffer: readFileSync(file) }));
  const [read = NaN, solved = NaN] = ["files_read", "opened_run"].map((name) => times(name).at(-1));
  const asked = await Promise.all(
    ["Problem", "Algorithm"].map((name) => page.getByRole("combobox", { name }).inputValue()),
  );
  const native = command ? { "native solve ms": nativeMs(command, asked, file) } : undefined;
  return [
    {
      subject: `${basename(file)} by ${asked[1] ?? ""}`,
      least: { "read CPU ms": read, "solve CPU ms": solved, ...native },
    },
  ];
}
