import type { JSX } from "preact";

export function HorizonInput({
  horizon,
  onChange,
}: {
  horizon?: number;
  onChange: (horizon: number) => void;
}): JSX.Element {
  return (
    <label class="option">
      T =
      <input
        key={horizon}
        type="number"
        aria-label="Horizon"
        required
        min={0}
        max={1e9}
        defaultValue={horizon}
        onChange={({ currentTarget }) => currentTarget.reportValidity() && onChange(currentTarget.valueAsNumber)}
      />
    </label>
  );
}
