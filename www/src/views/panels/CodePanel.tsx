/** Shows the pseudocode with this step's line marked, and the algorithm's own bookkeeping. */

import type { Group, Listing, Panel } from "#wasm";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Run } from "../../session/run";
import { choose } from "../../session/solving";
import "./code.css";

const MOST_CHIPS = 8;

function Agenda({ groups }: { groups: Group[] }): JSX.Element {
  return (
    <div class="agenda">
      {groups.slice(0, 4).map(({ title, nodes }) => (
        <div key={title} role="group" aria-label={title}>
          <span class="quiet">{title}</span>
          {nodes.slice(0, MOST_CHIPS).map((name) => (
            <span key={name} class="chip">
              {name}
            </span>
          ))}
          {nodes.length === 0 && <span class="quiet">–</span>}
          {nodes.length > MOST_CHIPS && <span class="quiet">+{nodes.length - MOST_CHIPS}</span>}
        </div>
      ))}
    </div>
  );
}

/** Compares the work done by keeping the labels from one λ to the next with the work of solving each λ afresh. */
function Savings({ work: [warm, afresh] }: { work: [number, number] }): JSX.Element {
  const rows: [string, number][] = [
    ["Keeping the labels", warm],
    ["Afresh at each λ", afresh],
  ];
  return (
    <div class="savings" role="group" aria-label="Pushes and relabels so far">
      {rows.map(([name, count]) => (
        <p key={name}>
          <span>{name}</span>
          <span class="bar" style={{ width: `${(38 * count) / Math.max(warm, afresh, 1)}%` }} />
          <b>{count}</b> operations
        </p>
      ))}
    </div>
  );
}

export function Pseudocode({ code, leastLines = 0 }: { code: Listing; leastLines?: number }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  // The panel may be too short for all lines, so it scrolls to the current one. scrollIntoView would scroll the page
  // too.
  useLayoutEffect(() => {
    const panel = list.current?.closest(".code");
    const line = list.current?.querySelector("[aria-current]");
    if (!panel || !line || panel.scrollHeight <= panel.clientHeight) return;
    const panelBox = panel.getBoundingClientRect();
    const lineBox = line.getBoundingClientRect();
    panel.scrollTop +=
      Math.min(0, lineBox.top - lineBox.height - panelBox.top) +
      Math.max(0, lineBox.bottom + lineBox.height - panelBox.bottom);
  }, [code.title, code.current]);
  return (
    <ol ref={list} class="listing" style={{ "--lines": leastLines }}>
      {code.lines.map((line, index) => (
        <li key={index} aria-current={index === code.current ? "step" : undefined}>
          {line}
        </li>
      ))}
    </ol>
  );
}

export function CodePanel({ run, panel }: { run: Run; panel: Panel }): JSX.Element {
  const { code, agenda, checks, counts, work } = panel;
  const hasRelabels = run.overview.heuristics || run.overview.totals.some(({ kind }) => kind === "relabel");
  return (
    <section class="card code" aria-label="Pseudocode" tabIndex={0}>
      <div class="heading">
        <h2>{code.title}</h2>
        {hasRelabels && (
          <label class="option" title="Global relabelling and gaps">
            <input
              type="checkbox"
              checked={run.overview.heuristics}
              onChange={({ currentTarget }) => void choose({ heuristics: currentTarget.checked })}
            />
            Heuristics
          </label>
        )}
      </div>
      <Pseudocode code={code} leastLines={run.overview.codeLines} />
      {run.overview.highestLabel !== undefined && <Agenda groups={agenda} />}
      {run.overview.list && <Savings work={work ?? [0, 0]} />}
      <p class="checks">
        {checks.map(({ text, holds }) => (
          <span key={text} class={holds ? undefined : "broken"}>
            {holds ? "✓" : "✗"} {text}
          </span>
        ))}
      </p>
      <p class="counts">{counts}</p>
    </section>
  );
}
