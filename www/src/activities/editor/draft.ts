/**
 * A draft is a network that is being edited. Its quantities are texts that may not make sense yet, and Rust parses
 * them.
 */

import type { Point } from "../../base/geometry/point";
import { slashOf, splitLabel, type SlashChoice } from "./labels";

export const ARC_FIELDS = ["upper", "lower", "transit", "flow"] as const;
export const NODE_FIELDS = ["capacity", "weight", "wait"] as const;
export const ROLES = ["source", "sink"] as const;
export const SETTINGS = ["lambda", "horizon"] as const;

export type DraftNode = { id: string; place?: Point } & Partial<Record<(typeof NODE_FIELDS)[number], string>>;
export type DraftArc = { from: string; to: string } & Partial<Record<(typeof ARC_FIELDS)[number], string>>;
export type Draft = {
  undirected?: boolean;
  nodes: DraftNode[];
  arcs: DraftArc[];
  /** What a capacity such as 3/5 means, if the user has said so or the editor holds on to its guess. */
  slash?: SlashChoice;
  /** Whether `slash` is a guess that the editor holds on to while the user corrects the labels. */
  isSlashHeld?: boolean;
} & Partial<Record<(typeof SETTINGS)[number], string> & Record<Role, string | string[]>>;
export type Role = (typeof ROLES)[number];

export function terminals(draft: Draft, role: Role): string[] {
  return [draft[role] ?? []].flat();
}

/** Sets the sources or the sinks. A single terminal is stored as a name rather than a list, as in a network file. */
export function withTerminals(draft: Draft, role: Role, names: string[]): Draft {
  return { ...draft, [role]: names.length > 1 ? [...new Set(names)] : names[0] };
}

/** Replaces each source and each sink by the names that `change` returns for it. */
function withEachTerminal(draft: Draft, change: (name: string) => string[]): Draft {
  return ROLES.reduce((next, role) => withTerminals(next, role, terminals(draft, role).flatMap(change)), draft);
}

/** The part of a draft that a line of text or of JSON describes: a setting's name, "node:NAME" or "arc:NUMBER". */
export type Topic = string;

/** The size of the sheet, in the units of the nodes' places. */
export const SHEET = { width: 1000, height: 600 };

/** Converts a typed quantity to its form in a network file. "[1, 2]" becomes a list, with a value for each time. */
function quantity(text: string | undefined): string | string[] | undefined {
  const list = /^\[(.*)\]$/.exec(text?.trim() ?? "")?.[1];
  return list?.split(",").map((item) => item.trim()) ?? (text?.trim() || undefined);
}

/** Returns the arcs with each label such as 3/5 split into the start flow and the capacity. */
export function settledArcs({ arcs, slash: choice }: Draft): DraftArc[] {
  const slash = slashOf(arcs, choice);
  return arcs.map((arc) => {
    const { upper, flow } = splitLabel(arc.upper, slash);
    return { ...arc, upper, flow: arc.flow ?? flow };
  });
}

/** Returns the node or the arc that a warning about the start flow names. */
export function topicOfFlowFault({ nodes, arcs }: Draft, message: string): Topic | undefined {
  const node = nodes.find(({ id }) => message.startsWith(`node ${id} takes in `));
  if (node) return `node:${node.id}`;
  const arc = arcs.findIndex(({ from, to }) => message.startsWith(`arc (${from}, ${to}) carries `));
  return arc >= 0 ? `arc:${arc}` : undefined;
}

/**
 * Writes a draft as a network file. It also returns each line's topic, so that an error can be traced to its node or
 * arc.
 */
export function toJson(draft: Draft): { json: string; topics: Topic[] } {
  const member = (key: string, content: unknown): string =>
    content === undefined ? "" : `"${key}": ${JSON.stringify(content)},`;
  const weights = draft.nodes.flatMap(({ id, weight }): [Topic, string][] =>
    weight ? [[`node:${id}`, `${JSON.stringify(id)}: ${JSON.stringify(weight)}`]] : [],
  );
  const withCommas = (lines: [Topic, string][]): [Topic, string][] =>
    lines.map(([topic, line], index) => [topic, index + 1 < lines.length ? `${line},` : line]);
  const lines: [Topic, string][] = [
    ["", `{"format": 1, ${member("directed", draft.undirected ? false : undefined)}`],
    ["source", member("source", draft.source)],
    ["sink", member("sink", draft.sink ?? sinksOf(draft)[0])],
    ["lambda", member("lambda", draft.lambda?.split(".."))],
    ["horizon", member("horizon", draft.horizon)],
    ["", '"sources": {'],
    ...withCommas(weights),
    ["", '}, "nodes": ['],
    ...withCommas(
      draft.nodes.map(({ id, place, capacity, wait }) => [
        `node:${id}`,
        JSON.stringify({ id, ...place, capacity: quantity(capacity), wait: quantity(wait) }),
      ]),
    ),
    ["", '], "arcs": ['],
    ...withCommas(
      settledArcs(draft).map((arc, index) => [
        `arc:${index}`,
        JSON.stringify({
          from: arc.from,
          to: arc.to,
          ...Object.fromEntries(ARC_FIELDS.map((field) => [field, quantity(arc[field])])),
        }),
      ]),
    ),
    ["", "]}"],
  ];
  return { json: lines.map(([, line]) => line).join("\n"), topics: lines.map(([topic]) => topic) };
}

type Stored = string | number | (string | number)[] | undefined;

interface NetworkFile {
  directed?: boolean;
  source?: string | string[];
  sink?: string | string[];
  lambda?: (string | number)[];
  horizon?: number;
  sources?: Record<string, Stored>;
  nodes?: (string | { id: string; x?: number; y?: number; capacity?: Stored; wait?: Stored })[];
  arcs: ({ from: string; to: string } & Record<(typeof ARC_FIELDS)[number], Stored>)[];
}

/** Reads a draft from a network file in the form that Rust writes. */
export function fromJson(json: string): Draft {
  const file = JSON.parse(json) as NetworkFile;
  const text = (stored: Stored): string | undefined =>
    Array.isArray(stored) ? `[${stored.join(", ")}]` : stored?.toString();
  const listed = (file.nodes ?? []).map((node) => (typeof node === "string" ? { id: node } : node));
  const byId = new Map(listed.map((node) => [node.id, node]));
  const weights = new Map(Object.entries(file.sources ?? {}));
  const nodes = [...new Set([...byId.keys(), ...file.arcs.flatMap(({ from, to }) => [from, to])])].map((id) => {
    const { x, y, capacity, wait } = byId.get(id) ?? {};
    return {
      id,
      place: x === undefined || y === undefined ? undefined : { x, y },
      capacity: text(capacity),
      wait: text(wait),
      weight: text(weights.get(id)),
    };
  });
  const arcs = file.arcs.map((arc) => ({
    from: arc.from,
    to: arc.to,
    ...Object.fromEntries(ARC_FIELDS.map((field) => [field, text(arc[field])])),
  }));
  const slash = slashOf(arcs);
  return {
    // In a network file a slash always makes a fraction.
    slash: slash === "flow" || slash === "capacity first" ? "fraction" : undefined,
    undirected: file.directed === false,
    source: file.source,
    sink: file.sink,
    lambda: file.lambda?.join(".."),
    horizon: text(file.horizon),
    nodes,
    arcs,
  };
}

/**
 * Adds a node. The first is the source s, and the others are named a, b, c and so on. `sinksOf` picks the sink among
 * them.
 */
export function withNode(draft: Draft, place: Point): Draft {
  const names = Array.from(
    { length: draft.nodes.length + 1 },
    (_, index) => "abcdefghijklmnopqr".charAt(index) || `v${index + 1}`,
  );
  const id =
    draft.nodes.length === 0 ? "s" : (names.find((name) => draft.nodes.every((node) => node.id !== name)) ?? "");
  return { ...draft, source: draft.source ?? (id === "s" ? id : undefined), nodes: [...draft.nodes, { id, place }] };
}

/**
 * Returns the sinks that the user chose. If there are none, and the drawing is directed, has a source and uses only the
 * editor's own names, the sink is the rightmost node that arcs enter and do not leave.
 */
export function sinksOf(draft: Draft): string[] {
  const { nodes, arcs } = draft;
  const hasOwnNames = nodes.some(({ id }) => !/^([a-s]|v\d+)$/.test(id));
  if (draft.sink !== undefined || draft.source === undefined || draft.undirected || hasOwnNames)
    return terminals(draft, "sink");
  const isEnd = ({ id }: DraftNode): boolean =>
    arcs.some(({ to }) => to === id) && arcs.every(({ from }) => from !== id);
  const ends = nodes.filter((node) => isEnd(node) && !terminals(draft, "source").includes(node.id));
  return ends
    .sort((a, b) => (a.place?.x ?? 0) - (b.place?.x ?? 0))
    .slice(-1)
    .map(({ id }) => id);
}

export function hasLambda({ nodes, arcs }: Draft): boolean {
  const bounds = [...arcs.flatMap(({ lower, upper }) => [lower, upper]), ...nodes.map(({ capacity }) => capacity)];
  return bounds.some((bound) => /λ|lambda/i.test(bound ?? ""));
}

/** Changes a node's fields. If the node is renamed, its arcs and its role follow it. */
export function withNodeChanged(draft: Draft, id: string, changes: Partial<DraftNode>): Draft {
  const renamed = (name: string): string => (name === id ? (changes.id ?? id) : name);
  return {
    ...withEachTerminal(draft, (name) => [renamed(name)]),
    nodes: draft.nodes.map((node) => (node.id === id ? { ...node, ...changes } : node)),
    arcs: draft.arcs.map((arc) => ({ ...arc, from: renamed(arc.from), to: renamed(arc.to) })),
  };
}

/** Removes the arc or the node that `topic` names. A node takes its arcs and its role with it. */
export function without(draft: Draft, topic: Topic): Draft {
  const kept = (name: string): boolean => `node:${name}` !== topic;
  return {
    ...withEachTerminal(draft, (name) => [name].filter(kept)),
    nodes: draft.nodes.filter(({ id }) => kept(id)),
    arcs: draft.arcs.filter(({ from, to }, index) => kept(from) && kept(to) && `arc:${index}` !== topic),
  };
}
