/** Reads and writes the text pane's notation, which has one arc on each line, as in `s -> a 3-2λ lower 1 transit 2`. */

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

/**
 * The result of reading a text: a draft with each line's topic, or the first faulty line. `isPlain` says that every
 * capacity looks like a quantity, and `hasArcs` says that some line before the faulty one was an arc.
 */
export type Reading =
  { draft: Draft; topics: Topic[]; isPlain: boolean } | { line: number; message: string; hasArcs: boolean };

const NAME = String.raw`("(?:[^"\\]|\\["\\])+"|(?:(?!->|--)[^\s"→#])+)`;
const ARC = new RegExp(String.raw`^${NAME}\s*(?:->|--|→)\s*${NAME}(.*)$`);
/** Matches an arc up to a colon that precedes its capacity, as in `s -> a: 16`. */
const COLON = /^([^"]*(?:->|--|→)\s*[^\s":]+)\s*:\s+(?=[\d.])/;
const KEYWORD = new RegExp(String.raw`^(node|source|sink)\s+(${NAME}(.*))$`);
const QUANTITY = /^(?:[-+−*/.\d\se]|λ|lambda|inf|∞|of)+$|^\[[^=]*\]$/;
const LISTED_NAME = /"(?:[^"\\]|\\["\\])+"|[^\s,"]+/g;

/** Puts a node's name in quotes if it could not be read back without them. */
function quotedIfNeeded(name: string): string {
  return new RegExp(`^${NAME}$`).test(name) && !/[",]/.test(name) && !name.endsWith("-")
    ? name
    : `"${name.replace(/["\\]/g, "\\$&")}"`;
}

function unquoted(name: string): string {
  return name.startsWith('"') ? name.slice(1, -1).replace(/\\(.)/g, "$1") : name;
}

function writeFields(record: Partial<Record<string, unknown>>, fields: readonly string[]): string {
  return fields
    .map((field) => {
      const text = record[field];
      if (typeof text !== "string" || !text) return "";
      return field === "upper" ? `  ${text}` : `  ${field} ${text}`;
    })
    .join("");
}

/**
 * Reads the fields that follow an arc's ends or a node's name. Any text before the first keyword is the field `upper`.
 */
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
    ...ROLES.flatMap((role) =>
      draft[role] ? [`${role} ${terminals(draft, role).map(quotedIfNeeded).join(", ")}`] : [],
    ),
    ...SETTINGS.flatMap((key) => (draft[key] ? [`${key} ${draft[key]}`] : [])),
    ...draft.nodes
      .filter((node) => NODE_FIELDS.some((field) => node[field]) || !isJoined(node.id))
      .map((node) => `node ${quotedIfNeeded(node.id)}${writeFields(node, NODE_FIELDS)}`),
    ...draft.arcs.map(
      (arc) =>
        `${quotedIfNeeded(arc.from)} ${draft.undirected ? "--" : "->"} ${quotedIfNeeded(arc.to)}${writeFields(arc, ARC_FIELDS)}`,
    ),
    "",
  ].join("\n");
}

/** Reads a text as a draft. Nodes that are also in `before` keep their order and their places, and slashes keep their meaning. */
export function read(text: string, before: Draft): Reading {
  let draft: Draft = { nodes: [], arcs: [], slash: before.slash };
  const nodes = new Map<string, DraftNode>();
  const addNode = (name: string, fields = {}): string => {
    const id = unquoted(name);
    nodes.set(id, { id, place: before.nodes.find((known) => known.id === id)?.place, ...nodes.get(id), ...fields });
    return id;
  };
  const topics: Topic[] = [];
  for (const line of text.split("\n").map((whole) => whole.trim())) {
    const [, from, to, bounds = ""] = ARC.exec(line.replace(COLON, "$1 ")) ?? [];
    const [, keyword, list = "", name = "", rest = ""] = KEYWORD.exec(line) ?? [];
    const [, setting, given] = /^(lambda|λ|horizon)\s+(.+)$/.exec(line) ?? [];
    const fields = readFields(rest, NODE_FIELDS);
    if (line === "" || line.startsWith("#")) {
      topics.push("");
    } else if (from && to) {
      topics.push(`arc:${draft.arcs.length}`);
      draft.arcs.push({ from: addNode(from), to: addNode(to), ...readFields(bounds, ARC_FIELDS) });
    } else if (keyword === "node" && !fields.upper) {
      topics.push(`node:${addNode(name, fields)}`);
    } else if (keyword === "source" || keyword === "sink") {
      topics.push(keyword);
      // If a node is really named "a,b", the text means that node and not a list of two.
      const names = before.nodes.some(({ id }) => id === list) ? [list] : (list.match(LISTED_NAME) ?? []);
      draft = withTerminals(draft, keyword, [...terminals(draft, keyword), ...names.map((listed) => addNode(listed))]);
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
  const rank = ({ id }: DraftNode): number => {
    const index = before.nodes.findIndex((known) => known.id === id);
    return index >= 0 ? index : before.nodes.length;
  };
  const isPlain = draft.arcs.every(({ to, upper = "" }) => QUANTITY.test(upper) && !to.endsWith(":"));
  return { draft: { ...draft, nodes: [...nodes.values()].sort((a, b) => rank(a) - rank(b)) }, topics, isPlain };
}
