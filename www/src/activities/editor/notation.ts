/** The text pane's notation: one arc a line, as in `s -> a 3-2λ lower 1 transit 2`. */

import {
  ARC_FIELDS,
  NODE_FIELDS,
  ROLES,
  SETTINGS,
  terminals,
  withTerminals,
  type Draft,
  type DraftNode,
  type Topic,
} from "./draft";

/** `isPlain` says that every capacity looks like one, and `hasArcs` that some lines before the faulty one were arcs. */
export type Reading =
  { draft: Draft; topics: Topic[]; isPlain: boolean } | { line: number; message: string; hasArcs: boolean };

const NAME = String.raw`("(?:[^"\\]|\\["\\])+"|(?:(?!->|--)[^\s"→#])+)`;
const ARC = new RegExp(String.raw`^${NAME}\s*(?:->|--|→)\s*${NAME}(.*)$`);
/** As in `s -> a: 16`. */
const COLON = /^([^"]*(?:->|--|→)\s*[^\s":]+)\s*:\s+(?=[\d.])/;
const KEYWORD = new RegExp(String.raw`^(node|source|sink)\s+(${NAME}(.*))$`);
const QUANTITY = /^(?:[-+−*/.\d\se]|λ|lambda|inf|∞)+$|^\[[^=]*\]$/;
const LISTED = /"(?:[^"\\]|\\["\\])+"|[^\s,"]+/g;

function written(name: string): string {
  return new RegExp(`^${NAME}$`).test(name) && !/[",]/.test(name) && !name.endsWith("-")
    ? name
    : `"${name.replace(/["\\]/g, "\\$&")}"`;
}

function unquoted(name: string): string {
  return name.startsWith('"') ? name.slice(1, -1).replace(/\\(.)/g, "$1") : name;
}

function writeFields(record: Partial<Record<string, unknown>>, fields: readonly string[]): string {
  return fields
    .map((field) =>
      typeof record[field] === "string" && record[field]
        ? `  ${field === "upper" ? "" : `${field} `}${record[field]}`
        : "",
    )
    .join("");
}

/** What comes before the first keyword is the capacity. */
function readFields(rest: string, fields: readonly string[]): Record<string, string> {
  const parts = ["upper", ...rest.split(new RegExp(String.raw`\b(${fields.join("|")})\b\s*=?`))].map((part) =>
    part.trim(),
  );
  return Object.fromEntries(
    parts.flatMap((key, index): [string, string][] =>
      index % 2 === 0 && parts[index + 1] ? [[key, parts[index + 1] ?? ""]] : [],
    ),
  );
}

export function write(draft: Draft): string {
  const isJoined = (id: string): boolean => draft.arcs.some(({ from, to }) => from === id || to === id);
  return [
    ...(draft.undirected ? ["undirected"] : []),
    ...ROLES.flatMap((role) => (draft[role] ? [`${role} ${terminals(draft, role).map(written).join(", ")}`] : [])),
    ...SETTINGS.flatMap((key) => (draft[key] ? [`${key} ${draft[key]}`] : [])),
    ...draft.nodes
      .filter((node) => NODE_FIELDS.some((field) => node[field]) || !isJoined(node.id))
      .map((node) => `node ${written(node.id)}${writeFields(node, NODE_FIELDS)}`),
    ...draft.arcs.map(
      (arc) =>
        `${written(arc.from)} ${draft.undirected ? "--" : "->"} ${written(arc.to)}${writeFields(arc, ARC_FIELDS)}`,
    ),
    "",
  ].join("\n");
}

/** Nodes that `before` knows keep their order and their places. */
export function read(text: string, before: Draft): Reading {
  let draft: Draft = { nodes: [], arcs: [] };
  const nodes = new Map<string, DraftNode>();
  const node = (name: string, fields = {}): string => {
    const id = unquoted(name);
    nodes.set(id, { id, place: before.nodes.find((known) => known.id === id)?.place, ...nodes.get(id), ...fields });
    return id;
  };
  const topics: Topic[] = [];
  for (const line of text.split("\n").map((whole) => whole.trim())) {
    const [[, from, to, bounds = ""] = [], [, keyword, list = "", name = "", rest = ""] = []] = [
      ARC.exec(line.replace(COLON, "$1 ")) ?? undefined,
      KEYWORD.exec(line) ?? undefined,
    ];
    const [, setting, given] = /^(lambda|λ|horizon)\s+(.+)$/.exec(line) ?? [];
    const fields = readFields(rest, NODE_FIELDS);
    if (line === "" || line.startsWith("#")) {
      topics.push("");
    } else if (from && to) {
      topics.push(`arc:${draft.arcs.length}`);
      draft.arcs.push({ from: node(from), to: node(to), ...readFields(bounds, ARC_FIELDS) });
    } else if (keyword === "node" && !fields.upper) {
      topics.push(`node:${node(name, fields)}`);
    } else if (keyword === "source" || keyword === "sink") {
      topics.push(keyword);
      // A node that is really named "a,b" wins over a list.
      const names = before.nodes.some(({ id }) => id === list) ? [list] : (list.match(LISTED) ?? []);
      draft = withTerminals(draft, keyword, [...terminals(draft, keyword), ...names.map((listed) => node(listed))]);
    } else if (setting) {
      const key = setting === "horizon" ? setting : "lambda";
      topics.push(key);
      draft[key] = given;
    } else if (line === "undirected") {
      topics.push("");
      draft.undirected = true;
    } else {
      return {
        line: topics.length + 1,
        hasArcs: draft.arcs.length > 0,
        message: "write an arc as a -> b 3-2λ, or start with source, sink, node, lambda or horizon",
      };
    }
  }
  const rank = ({ id }: DraftNode): number =>
    before.nodes.findIndex((known) => known.id === id) + 1 || before.nodes.length + 1;
  const isPlain = draft.arcs.every(({ to, upper = "" }) => QUANTITY.test(upper) && !to.endsWith(":"));
  return { draft: { ...draft, nodes: [...nodes.values()].sort((a, b) => rank(a) - rank(b)) }, topics, isPlain };
}
