/** Times the built site in Chromium. docs/performance.md gives the arguments and the method. */

import { chromium, type Page } from "@playwright/test";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { preview } from "vite";
import { map, photo } from "./large.js";
import { playback } from "./playback.js";
import { visit } from "./probes.js";
import { summary, type Row } from "./report.js";
import { solve } from "./solve.js";
import { trace } from "./trace.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "playback,trace,solve,map,photo" },
    runs: { type: "string", default: "3" },
    native: { type: "string" },
    site: { type: "string" },
    map: { type: "string" },
    photo: { type: "string", multiple: true },
    json: { type: "boolean", default: false },
  },
});

/** npm runs scripts in this package's folder, wherever it was called. */
const asGiven = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

const parts: Record<string, ((page: Page) => Promise<Row[]>)[]> = {
  playback: [playback],
  trace: [trace],
  map: [(page) => map(page, values.map?.split(",").map(asGiven) ?? ["../examples/generated/town.json"])],
  photo: (values.photo?.map(asGiven) ?? ["../examples/generated/still-life.jpg"]).map(
    (file) => (page) => photo(page, file),
  ),
  solve: positionals.map((file) => (page) => solve(page, asGiven(file), values.native && asGiven(values.native))),
};
const chosen = values.only.split(",").flatMap((name) => {
  if (!parts[name]) throw new Error(`--only takes ${Object.keys(parts).join(", ")}, not ${name}`);
  return parts[name];
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error("--runs takes a whole number from 1");

const server = await preview({
  configFile: false,
  build: { outDir: values.site && asGiven(values.site) },
  preview: { host: "127.0.0.1", port: 0 },
});
const browser = await chromium.launch({ executablePath: process.env.KAPPAFLOW_BROWSER });
const rows: Row[] = [];
try {
  for (let run = 0; run < runs; run++) {
    for (const measure of chosen) {
      const page = await visit(browser, server.resolvedUrls?.local[0] ?? "");
      rows.push(...(await measure(page)));
      await page.close();
    }
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}

const line = ([subject, figures]: [string, Record<string, number>]): string =>
  [subject.padEnd(28), ...Object.entries(figures).map(([name, value]) => `${value.toFixed(1)} ${name}`)].join(" | ");
console.log(values.json ? JSON.stringify(summary(rows)) : Object.entries(summary(rows)).map(line).join("\n"));
