/** Solving a file in a page that has just loaded, beside the command on one thread. */

import type { Page } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { open, probed } from "./probes.js";
import type { Row } from "./report.js";

function nativeMs(command: string, problem: string, file: string): number {
  const { stdout, stderr, error } = spawnSync(command, ["solve", problem, file, "--time"], {
    env: { ...process.env, RAYON_NUM_THREADS: "1" },
    maxBuffer: Infinity,
    encoding: "utf8",
  });
  const seconds = /solved in ([\d.]+) s/.exec(stdout)?.[1];
  if (!seconds) throw error ?? new Error(`${command} gave no time: ${stderr}`);
  return 1000 * Number(seconds);
}

export async function solve(page: Page, file: string, command?: string): Promise<Row[]> {
  await open(page, { name: basename(file), buffer: readFileSync(file) });
  const { files_read: read = NaN, opened_run: solved = NaN } = (await probed(page)).ms;
  const problem = await page.getByRole("combobox", { name: "Problem" }).inputValue();
  const native = command ? { "native solve ms": nativeMs(command, problem, file) } : undefined;
  return [{ subject: basename(file), least: { "read ms": read, "solve ms": solved, ...native } }];
}
