import type { JSX } from "preact";
import "./picker.css";

interface Item {
  name: string;
  title: string;
  /** A remark that follows the title in the open menu only. */
  note?: string;
}

/** A native menu, laid over its own caption so that it is only as wide as the choice. */
export function Picker({
  label,
  items,
  value,
  onPick,
}: {
  label: string;
  items: Item[];
  value: string;
  onPick: (name: string) => void;
}): JSX.Element {
  return (
    <div class="picker">
      <span aria-hidden="true">
        <span class="quiet">{label}</span> {items.find(({ name }) => name === value)?.title}
      </span>
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => {
          onPick(currentTarget.value);
          // The menu goes back to `value`, which changes only once the new choice has worked.
          currentTarget.value = value;
        }}
      >
        {items.map(({ name, title, note }) => (
          <option key={name} value={name}>
            {note ? `${title}: ${note}` : title}
          </option>
        ))}
      </select>
    </div>
  );
}
