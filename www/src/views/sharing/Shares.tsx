/** Shows each source's share, which rises with λ until a cut stops it, and compares the five rules of sharing. */

import type { GivenSharing, ShareBar } from "#wasm";
import type { JSX } from "preact";
import { choose, requested } from "../../session/solving";
import "./shares.css";

interface Props {
  given: GivenSharing;
  bars: ShareBar[];
  lambda: string;
}

export function Shares({ given: { sources, rules, rule }, bars, lambda }: Props): JSX.Element {
  const sizes = [...rules.flatMap(({ shares }) => shares), ...bars.map(({ taken }) => taken)].map(({ size }) => size);
  const longest = sizes.reduce((most, size) => Math.max(most, size), 0) || 1;
  const width = (size: number): { width: string } => ({ width: `${Math.min(100, (100 * size) / longest)}%` });
  return (
    <>
      <h2>Shares at λ = {lambda}</h2>
      <p class="quiet">Each source is offered λ × its weight, and takes it all until a cut stops it.</p>
      <ul class="shares">
        {bars.map(({ offered, taken, stopped }, index) => (
          <li key={index} class={stopped ? "stopped" : undefined}>
            <span>
              <b>{sources[index]?.name}</b> <span class="quiet">weight {sources[index]?.weight}</span>
            </span>
            <span>
              <b>{taken.text}</b> {stopped && `stopped at λ = ${sources[index]?.stop ?? ""}`}
            </span>
            <span class="gauge" aria-hidden="true">
              <span class="offered" style={width(offered.size)} />
              <span class="taken" style={width(taken.size)} />
            </span>
          </li>
        ))}
      </ul>
      <h2>The five rules</h2>
      <div class="sideways">
        <table class="rules">
          <thead>
            <tr>
              <td />
              {sources.map(({ name }) => (
                <th key={name}>{name}</th>
              ))}
              <th>all</th>
            </tr>
          </thead>
          <tbody>
            {rules.map(({ rule: name, meaning, shares, total }) => (
              <tr key={name}>
                <th>
                  <button
                    aria-pressed={name === rule}
                    title={meaning}
                    onClick={() => void choose({ rule: name }, requested.value)}
                  >
                    {name}
                  </button>
                </th>
                {sources.map((_, index) => (
                  <td key={index}>
                    {shares[index]?.text ?? "–"}
                    <span class="taken" style={width(shares[index]?.size ?? 0)} />
                  </td>
                ))}
                <td>{total}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="quiet">
        <b>{rule}</b>: {rules.find((known) => known.rule === rule)?.meaning}. A ratio is a share divided by its weight.
      </p>
    </>
  );
}
