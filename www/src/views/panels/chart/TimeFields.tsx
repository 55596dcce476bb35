/** The fields that define a problem over time: the horizon or the amount to send, and the units of time. */

import type { Choice } from "#wasm";
import type { JSX } from "preact";
import { SettingField } from "../../../base/widgets/SettingField";
import type { Question } from "../../../session/question";
import { HorizonInput } from "./HorizonInput";
import "./time-fields.css";

interface Props {
  question: Question;
  horizon?: number;
  onChange: (changes: Partial<Choice>) => Promise<unknown>;
}

export function TimeFields({ question: { choice }, horizon, onChange }: Props): JSX.Element {
  const wholeHorizon = horizon && Math.ceil(horizon);
  const field = (label: string, key: "amount" | "time_step" | "per", title: string): JSX.Element => {
    const change = (text: string): Promise<unknown> => {
      if (key === "amount") return onChange({ amount: text || undefined, horizon: text ? undefined : wholeHorizon });
      return onChange({ [key]: text || undefined });
    };
    return (
      <label class="option" title={title}>
        {label}
        <SettingField
          type="text"
          inputMode="decimal"
          class={key}
          placeholder={key === "amount" ? "" : "1"}
          value={choice[key]?.toString()}
          onCommit={change}
        />
      </label>
    );
  };
  return (
    <div class="row time-fields">
      {choice.problem !== "dynamic-min-flow" && (
        <>
          {field("Amount", "amount", "Find the least horizon by which this much has arrived")}
          <span class="quiet">or</span>
        </>
      )}
      <HorizonInput
        horizon={choice.amount ? undefined : wholeHorizon}
        onChange={(changed) => onChange({ horizon: changed, amount: undefined })}
      />
      <span class="row">
        {field("Time step", "time_step", "Travel times are rounded up to whole steps of this length")}
        {field(
          "Capacities per",
          "per",
          "The units of time that a capacity is for: 60 if it is for an hour and times are minutes",
        )}
      </span>
    </div>
  );
}
