/** A network as it is being edited: every quantity is text, which may not make sense yet. Rust does the reading. */

import type { Point } from "../../base/geometry/point";

export const ARC_FIELDS = ["upper", "lower", "transit", "flow"] as const;
export const NODE_FIELDS = ["capacity", "weight", "wait"] as const;
export const ROLES = ["source", "sink"] as const;
export const SETTINGS = ["lambda", "horizon"] as const;

export type DraftNode = { id: string; place?: Point } & Partial<Record<(typeof NODE_FIELDS)[number], string>>;
export type DraftArc = { from: string; to: string } & Partial<Record<(typeof ARC_FIELDS)[number], string>>;
export type Draft = { undirected?: boolean; nodes: DraftNode[]; arcs: DraftArc[] } & Partial<
  Record<(typeof SETTINGS)[number], string> & Record<Role, string | string[]>
>;
export type Role = (typeof ROLES)[number];

export function terminals(draft: Draft, role: Role): string[] {
  return [draft[role] ?? []].flat();
}

/** One name stays a name, as in a network file. */
export function withTerminals(draft: Draft, role: Role, names: string[]): Draft {
  return { ...draft, [role]: names.length > 1 ? [...new Set(names)] : names[0] };
}

function withEachTerminal(draft: Draft, change: (name: string) => string[]): Draft {
  return ROLES.reduce((next, role) => withTerminals(next, role, terminals(draft, role).flatMap(change)), draft);
}

/** What a line of text or of JSON is about: a setting, "node:NAME" or "arc:NUMBER". */
export type Topic = string;

/** Places are on a sheet of this size. */
export const SHEET = { width: 1000, height: 600 };

/** "[1, 2]" is a list, with a value for each time. */
function value(text: string | undefined): string | string[] | undefined {
  const list = /^\[(.*)\]$/.exec(text?.trim() ?? "")?.[1];
  return list?.split(",").map((item) => item.trim()) ?? (text?.trim() || undefined);
}

/** The network file, and the topic of each of its lines, so that an error finds its way back. */
export function toJson(draft: Draft): { json: string; topics: Topic[] } {
  const member = (key: string, content: unknown): string =>
    content === undefined ? "" : `"${key}": ${JSON.stringify(content)},`;
  const weights = draft.nodes.flatMap(({ id, weight }): [Topic, string][] =>
    weight ? [[`node:${id}`, `${JSON.stringify(id)}: ${JSON.stringify(weight)}`]] : [],
  );
  const listed = (lines: [Topic, string][]): [Topic, string][] =>
    lines.map(([topic, line], index) => [topic, index + 1 < lines.length ? `${line},` : line]);
  const lines: [Topic, string][] = [
    ["", `{"format": 1, ${member("directed", draft.undirected ? false : undefined)}`],
    ["source", member("source", draft.source)],
    ["sink", member("sink", draft.sink ?? sinksOf(draft)[0])],
    ["lambda", member("lambda", draft.lambda?.split(".."))],
    ["horizon", member("horizon", draft.horizon)],
    ["", '"sources": {'],
    ...listed(weights),
    ["", '}, "nodes": ['],
    ...listed(
      draft.nodes.map(({ id, place, capacity, wait }) => [
        `node:${id}`,
        JSON.stringify({ id, ...place, capacity: value(capacity), wait: value(wait) }),
      ]),
    ),
    ["", '], "arcs": ['],
    ...listed(
      draft.arcs.map((arc, index) => [
        `arc:${index}`,
        JSON.stringify({
          from: arc.from,
          to: arc.to,
          ...Object.fromEntries(ARC_FIELDS.map((field) => [field, value(arc[field])])),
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

/** From a file as Rust writes it. */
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
  return {
    undirected: file.directed === false,
    source: file.source,
    sink: file.sink,
    lambda: file.lambda?.join(".."),
    horizon: text(file.horizon),
    nodes,
    arcs,
  };
}

/** The first node is the source s. The others are a, b, c…, and one of them turns out to be the sink. */
export function withNode(draft: Draft, place: Point): Draft {
  const names = Array.from(
    { length: draft.nodes.length + 1 },
    (_, index) => "abcdefghijklmnopqr".charAt(index) || `v${index + 1}`,
  );
  const id =
    draft.nodes.length === 0 ? "s" : (names.find((name) => draft.nodes.every((node) => node.id !== name)) ?? "");
  return { ...draft, source: draft.source ?? (id === "s" ? id : undefined), nodes: [...draft.nodes, { id, place }] };
}

/** The chosen sinks. In a drawing that has only the editor's names and no sink, the rightmost node that arcs only enter. */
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

export function withNodeChanged(draft: Draft, id: string, changes: Partial<DraftNode>): Draft {
  const renamed = (name: string): string => (name === id ? (changes.id ?? id) : name);
  return {
    ...withEachTerminal(draft, (name) => [renamed(name)]),
    nodes: draft.nodes.map((node) => (node.id === id ? { ...node, ...changes } : node)),
    arcs: draft.arcs.map((arc) => ({ ...arc, from: renamed(arc.from), to: renamed(arc.to) })),
  };
}

export function without(draft: Draft, topic: Topic): Draft {
  const kept = (name: string): boolean => `node:${name}` !== topic;
  return {
    ...withEachTerminal(draft, (name) => [name].filter(kept)),
    nodes: draft.nodes.filter(({ id }) => kept(id)),
    arcs: draft.arcs.filter(({ from, to }, index) => kept(from) && kept(to) && `arc:${index}` !== topic),
  };
}
