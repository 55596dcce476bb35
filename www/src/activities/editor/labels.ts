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

/** Whether the numbers before the slashes differ, and are conserved at all nodes but those that could be terminals. */
function isBalanced(arcs: SlashedArc[]): boolean {
  const total = (end: "from" | "to", node: string): number =>
    arcs.reduce((sum, arc) => (arc[end] === node ? sum + arc.first : sum), 0);
  const nodes = [...new Set(arcs.flatMap(({ from, to }) => [from, to]))];
  const sums = nodes.map((node) => ({ inflow: total("to", node), outflow: total("from", node) }));
  const unbalanced = sums.filter(({ inflow, outflow }) => Math.abs(inflow - outflow) > 1e-9 * inflow);
  const senders = unbalanced.filter(({ inflow, outflow }) => inflow < outflow);
  const takers = unbalanced.filter(({ inflow, outflow }) => inflow > outflow);
  return (
    arcs.some(({ first }) => first !== arcs[0]?.first) &&
    unbalanced.length < sums.length &&
    (senders.length === 1 || senders.every(({ inflow }) => inflow === 0)) &&
    (takers.length === 1 || takers.every(({ outflow }) => outflow === 0))
  );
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
  if (mayBeFlowFirst && (hasImpossibleFraction || hintsAtFlow || isBalanced(slashed))) return "flow";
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
