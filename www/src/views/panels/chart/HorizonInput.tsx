import type { JSX } from "preact";

/** A field for the time horizon T. It calls `onChange` only with valid values. */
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
        onChange={({ currentTarget }) => {
          if (currentTarget.reportValidity()) onChange(currentTarget.valueAsNumber);
        }}
      />
    </label>
  );
}
