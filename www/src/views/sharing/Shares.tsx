/** Shows each source's share, which rises with λ until a cut stops it, and compares the five rules of sharing. */

import type { GivenSharing, Rule, SharingAt } from "#wasm";
import type { JSX } from "preact";
import { choose, requested } from "../../session/solving";
import "./shares.css";

interface Props {
  given: GivenSharing;
  shares: SharingAt;
  lambda: string;
}

/** In the answer, a rule opens at its own λ, where the picture is its flow. The steps stay where they are. */
function chooseRule(rule: Rule): void {
  void choose({ rule }, requested.value.shows === "answer" ? { shows: "answer" } : requested.value);
}

function explanation({ isResult, pictureDiffers }: SharingAt): string {
  if (isResult) return "Each source is offered λ × its weight, and the rule decides how much of that it takes.";
  const rising = "Each source is offered λ × its weight, and takes it all until a cut stops it.";
  return pictureDiffers ? `${rising} The flow in the picture has the same total, but is not shared so fairly.` : rising;
}

export function Shares({ given: { sources, rules, rule }, shares: atLambda, lambda }: Props): JSX.Element {
  const { bars, isResult } = atLambda;
  const sizes = [...rules.flatMap(({ shares }) => shares), ...bars.map(({ taken }) => taken)].map(({ size }) => size);
  const longest = sizes.reduce((most, size) => Math.max(most, size), 0) || 1;
  const width = (size: number): { width: string } => ({ width: `${Math.min(100, (100 * size) / longest)}%` });
  return (
    <>
      <h2>{isResult ? `The ${rule} shares` : `Shares at λ = ${lambda}`}</h2>
      <p class="quiet">{explanation(atLambda)}</p>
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
                  <button aria-pressed={name === rule} title={meaning} onClick={() => chooseRule(name)}>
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
