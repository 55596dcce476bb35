import type { JSX } from "preact";

interface Props<Name extends string> {
  label: string;
  titles: Record<Name, string>;
  value: Name;
  onPick: (name: Name) => void;
}

/** A row of buttons, of which exactly one is pressed. */
export function Switch<Name extends string>({ label, titles, value, onPick }: Props<Name>): JSX.Element {
  return (
    <div class="switch" role="group" aria-label={label}>
      {(Object.keys(titles) as Name[]).map((name) => (
        <button key={name} aria-pressed={name === value} onClick={() => onPick(name)}>
          {titles[name]}
        </button>
      ))}
    </div>
  );
}
