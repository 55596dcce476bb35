import type { JSX } from "preact";
import { SettingField } from "../../../base/widgets/SettingField";

/** A field for the time horizon T. It calls `onChange` only with valid values. */
export function HorizonInput({
  horizon,
  onChange,
}: {
  horizon?: number;
  onChange: (horizon: number) => Promise<unknown>;
}): JSX.Element {
  return (
    <label class="option">
      T =
      <SettingField
        type="number"
        label="Horizon"
        required
        min={0}
        max={1e9}
        value={horizon}
        onCommit={(text) => onChange(Number(text))}
      />
    </label>
  );
}
