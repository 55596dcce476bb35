import type { JSX } from "preact";
import "./icon.css";

const ICONS = {
  play: "M4.5 2.8v10.4L13 8Z",
  pause: "M4.5 3h1.6v10H4.5ZM9.9 3h1.6v10H9.9Z",
  back: "M10 3.5 5.5 8l4.5 4.5",
  forward: "M6 3.5 10.5 8 6 12.5",
  start: "M4 3.5v9M12 3.5 7.5 8l4.5 4.5",
  end: "M12 3.5v9M4 3.5 8.5 8 4 12.5",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  fit: "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3",
  table: "M2.5 3h11v10h-11ZM2.5 6.5h11M6.5 3v10",
  close: "m4 4 8 8m0-8-8 8",
  moon: "M13.5 9.5A5.7 5.7 0 1 1 6.5 2.5a5 5 0 0 0 7 7Z",
  sun: "M8 5.3a2.7 2.7 0 1 0 0 5.4 2.7 2.7 0 0 0 0-5.4M8 1v1.3M8 13.7V15M1 8h1.3M13.7 8H15M3 3l1 1M12 12l1 1M3 13l1-1M12 4l1-1",
};

type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

export function IconButton({
  icon,
  label,
  shortcut,
  onClick,
}: {
  icon: IconName;
  label: string;
  shortcut?: string;
  onClick: () => void;
}): JSX.Element {
  return (
    <button class="square" aria-label={label} title={shortcut ? `${label} (${shortcut})` : label} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
