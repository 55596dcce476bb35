/** One table says what the keyboard's shortcuts do, and the help lists them from the same table. */

import { signal } from "@preact/signals";
import { changeSpeed, goTo, jumpTo, lastStep, pause, stepBy, togglePlay } from "./playback";
import { NETWORK_STYLES } from "./run";
import { frame, mode, setDisplay } from "./screen";
import { moveTo, requested } from "./solving";

interface Shortcut {
  /** The keys, as `KeyboardEvent.key` names them. */
  keys: string[];
  /** The keys as the help shows them, separated by spaces. */
  shown: string;
  does: string;
  /** Carries the shortcut out. `which` is the index in `keys` of the key that was pressed. */
  act: (which: number) => void;
  /**
   * Whether the shortcut also works in the answer. There the other keys are left to the browser, which scrolls with
   * some.
   */
  always?: boolean;
}

/** One press moves λ by this share of the range. */
const LAMBDA_NOTCH = 1 / 24;

export const helpIsOpen = signal(false);

/** Moves λ up or down by a number of notches, and pins it there. */
export async function nudgeLambda(notches: number): Promise<void> {
  pause();
  // If λ is not pinned, it is that of the step's lane, so this waits for the step's frame.
  if (!requested.value.pinned) await moveTo({});
  const axis = frame.value?.charts[0]?.x;
  const lambda = frame.value?.lambda;
  if (!axis || !lambda) return;
  const wanted = requested.value.lambda;
  // Presses can come faster than frames, so each one starts from the λ that was last requested.
  const from =
    typeof wanted === "object" && requested.value.pinned
      ? Math.min(axis.max, Math.max(axis.min, wanted.near))
      : lambda.at;
  const notch = (axis.max - axis.min) * LAMBDA_NOTCH;
  await moveTo({ lambda: { near: from + notches * notch, reach: notch / 2 }, pinned: true });
}

function togglePresenting(): void {
  if (mode.value === undefined) setDisplay({ mode: "present" });
  else if (mode.value === "present") setDisplay({ mode: undefined });
}

/** The first key of a shortcut goes backwards or down, and any other goes forwards or up. */
const directionOf = (which: number): 1 | -1 => (which === 0 ? -1 : 1);

export const SHORTCUTS: Shortcut[] = [
  { keys: [" "], shown: "Space", does: "Play or pause", act: togglePlay },
  {
    keys: ["ArrowLeft", "ArrowRight"],
    shown: "← →",
    does: "Step back, step forward",
    act: (which) => stepBy(directionOf(which)),
  },
  {
    keys: ["Home", "End"],
    shown: "Home End",
    does: "Go to the start, to the end",
    act: (which) => goTo(which * lastStep()),
  },
  {
    keys: ["R", "r"],
    shown: "R",
    does: "Next relabel (with Shift, the previous one)",
    act: (which) => jumpTo("relabel", directionOf(which)),
  },
  { keys: ["S", "s"], shown: "S", does: "Next split", act: (which) => jumpTo("split", directionOf(which)) },
  {
    keys: ["P", "p"],
    shown: "P",
    does: "Next phase or change of λ",
    act: (which) => jumpTo("phase", directionOf(which)),
  },
  { keys: ["-", "+", "="], shown: "− +", does: "Slower, faster", act: (which) => changeSpeed(directionOf(which)) },
  {
    keys: ["[", "]"],
    shown: "[ ]",
    does: "Lower λ, raise λ",
    always: true,
    act: (which) => void nudgeLambda(directionOf(which)),
  },
  {
    keys: ["1", "2", "3"],
    shown: "1 2 3",
    does: "Flow, residual and heights views",
    act: (which) => setDisplay({ networkStyle: NETWORK_STYLES[which] ?? "flow" }),
  },
  {
    keys: ["c"],
    shown: "C",
    does: "Show or hide the cut's line in the plot",
    act: () => void moveTo({ cutLine: !requested.value.cutLine }),
  },
  {
    keys: ["f"],
    shown: "F",
    does: "Present in large type, or stop",
    always: true,
    act: togglePresenting,
  },
  { keys: ["?"], shown: "?", does: "This help", always: true, act: () => (helpIsOpen.value = true) },
];

/** Whether the focused element has a use of its own for the key. */
function isTaken({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest("dialog, select, textarea, input[type=text], input[type=number], input[type=search]")) return true;
  return key === " " && target.matches("a, button, summary, input[type=checkbox]");
}

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    // Ctrl and Alt together stand for AltGr, which some keyboards need for [ and ].
    if (event.defaultPrevented || event.metaKey || event.ctrlKey !== event.altKey || isTaken(event)) return;
    // Caps Lock must not count as Shift.
    let { key } = event;
    if (/^[a-z]$/i.test(key)) key = event.shiftKey ? key.toUpperCase() : key.toLowerCase();
    const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
    if (!shortcut || (requested.value.shows === "answer" && !mode.value && !shortcut.always)) return;
    event.preventDefault();
    shortcut.act(shortcut.keys.indexOf(key));
  });
}
