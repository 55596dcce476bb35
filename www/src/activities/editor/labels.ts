/**
 * Tells whether a capacity such as 3/5 is a fraction, or a flow of 3 on a capacity of 5. The readers have the same rule
 * in `slashes.rs`, which gives its reasons, and both are tested on the cases in `tests/labels.txt`.
 */

/** What the user can say that a slash means. */
export type SlashChoice = "flow" | "fraction";
export type Slash = SlashChoice | "capacity first";

interface LabelledArc {
  from: string;
  to: string;
  upper?: string;
}

interface SlashedArc extends LabelledArc {
  first: number;
  second: number;
}

const SIDE = String.raw`\s*(\d+\.?\d*|\.\d+|inf|∞)\s*`;
const SLASHED = new RegExp(`^${SIDE}/${SIDE}$`);

/** Removes the brackets around a whole label, as in (3/5). */
function withoutBrackets(label = ""): string {
  return label.trim().replace(/^\(([^)]*)\)$/, "$1");
}

function slashedArcs(arcs: LabelledArc[]): SlashedArc[] {
  const value = (side: string): number => (/\d/.test(side) ? Number(side) : Infinity);
  return arcs.flatMap((arc) => {
    const [, first, second] = SLASHED.exec(withoutBrackets(arc.upper)) ?? [];
    return first && second ? [{ ...arc, first: value(first), second: value(second) }] : [];
  });
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function isUnreduced({ first, second }: SlashedArc): boolean {
  return !Number.isInteger(first) || !Number.isInteger(second) || greatestCommonDivisor(first, second) > 1;
}

/**
 * Whether the numbers before the slashes are not all 1, and are conserved at all nodes but those that could be
 * terminals. If every flow is within its capacity, a third of the inner nodes is enough.
 */
function isBalanced(arcs: SlashedArc[], isWithinCapacities: boolean): boolean {
  const total = (end: "from" | "to", node: string): number =>
    arcs.reduce((sum, arc) => (arc[end] === node ? sum + arc.first : sum), 0);
  const nodes = [...new Set(arcs.flatMap(({ from, to }) => [from, to]))];
  const sums = nodes.map((node) => ({ inflow: total("to", node), outflow: total("from", node) }));
  const unbalanced = sums.filter(({ inflow, outflow }) => Math.abs(inflow - outflow) > 1e-9 * inflow);
  const senders = unbalanced.filter(({ inflow, outflow }) => inflow < outflow);
  const takers = unbalanced.filter(({ inflow, outflow }) => inflow > outflow);
  const balanced = sums.filter((sum) => !unbalanced.includes(sum));
  const inner = sums.filter(({ inflow, outflow }) => inflow > 0 && outflow > 0);
  const isFlow =
    balanced.length > 0 &&
    (senders.length === 1 || senders.every(({ inflow }) => inflow === 0)) &&
    (takers.length === 1 || takers.every(({ outflow }) => outflow === 0));
  const isNearlyFlow =
    isWithinCapacities && 3 * balanced.length >= inner.length && balanced.some(({ inflow }) => inflow > 1);
  return arcs.some(({ first }) => first !== 1) && (isFlow || isNearlyFlow);
}

/** Returns what the slashes in the arcs' capacities mean, or undefined if there are none or they can only be fractions. */
export function slashOf(arcs: LabelledArc[], choice?: SlashChoice): Slash | undefined {
  const slashed = slashedArcs(arcs);
  if (slashed.length === 0) return undefined;
  const rising = slashed.filter(({ first, second }) => first < second).length;
  const falling = slashed.filter(({ first, second }) => first > second).length;
  if (choice === "fraction") return "fraction";
  if (choice === "flow") return falling > rising ? "capacity first" : "flow";

  const hasImpossibleFraction = slashed.some(
    ({ first, second }) => first === 0 || [0, first, Infinity].includes(second),
  );
  const hintsAtFlow = falling === 0 && slashed.length === arcs.length && slashed.some(isUnreduced);
  const mayBeFlowFirst = falling === 0 || rising > falling;
  if (mayBeFlowFirst && (hasImpossibleFraction || hintsAtFlow || isBalanced(slashed, falling === 0))) return "flow";
  if (rising === 0 && hasImpossibleFraction) return "capacity first";
  return mayBeFlowFirst || hasImpossibleFraction ? "fraction" : undefined;
}

/** Splits what was typed as a capacity into the capacity and, if it is a label such as "3 of 5", the flow. */
export function splitLabel(label: string | undefined, slash: Slash | undefined): { upper?: string; flow?: string } {
  const [, flow, upper] = /^(.+) of (.+)$/.exec(withoutBrackets(label)) ?? [];
  if (flow && upper) return { upper: upper.trim(), flow: flow.trim() };
  const [, first, second] = /^([^/[]+)\/(.+)$/.exec(withoutBrackets(label)) ?? [];
  if (first && second && slash === "flow") return { upper: second.trim(), flow: first.trim() };
  if (first && second && slash === "capacity first") return { upper: first.trim(), flow: second.trim() };
  return { upper: label };
}

/** An edit that removes or inserts more characters than this is no keystroke, and may bring another network. */
const LONGEST_KEYSTROKE = 3;

/**
 * Tells what an edit did to a text. A "correction" removes a digit, or adds one before a slash. A digit that is added
 * after a slash is only a "keystroke", because the user may be typing 1/1 on the way to 1/10.
 */
export function kindOfEdit(before: string, after: string): "correction" | "keystroke" | "replacement" {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let tail = 0;
  while (start + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const removed = before.slice(start, before.length - tail);
  const inserted = after.slice(start, after.length - tail);
  if (Math.max(removed.length, inserted.length) > LONGEST_KEYSTROKE) return "replacement";
  return /\d/.test(removed) || /^[\d.]+\//.test(after.slice(start)) ? "correction" : "keystroke";
}
