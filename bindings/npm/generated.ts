// The Rust tests write this file; src/properties/declarations.rs says how. Do not edit it.
export type Problem = "parametric-max-flow" | "parametric-min-flow" | "max-flow" | "min-flow" | "dynamic-max-flow" | "dynamic-min-flow" | "maximize" | "sharing" | "schedule" | "taxonomy" | "cut-tree" | "segment";
export type FileFormat = "json" | "csv" | "dimacs" | "dot" | "graphml";
/** For each problem, the keys that every optimum has, and the others that a result may have. */
export interface Keys {
    "parametric-max-flow": ["format" | "problem" | "algorithm" | "status" | "warnings" | "source" | "sink" | "feasible" | "corners", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "sources" | "sinks" | "final_slope" | "at" | "cuts_at" | "intervals" | "certificate" | "horizon" | "expanded" | "expanded_arcs" | "sides" | "dropped" | "levels" | "levels_direction"];
    "parametric-min-flow": ["format" | "problem" | "algorithm" | "status" | "warnings" | "source" | "sink" | "feasible" | "corners", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "sources" | "sinks" | "final_slope" | "at" | "cuts_at" | "intervals" | "certificate" | "horizon" | "expanded" | "expanded_arcs" | "sides" | "dropped" | "levels" | "levels_direction"];
    "max-flow": ["format" | "problem" | "algorithm" | "status" | "warnings" | "source" | "sink" | "value" | "flow" | "source_side" | "cut" | "cut_arcs" | "cut_unique", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "sources" | "sinks" | "paths" | "cut_arcs_back" | "cut_nodes" | "cut_nearest_sink" | "arcs_in_every_cut" | "nodes_in_every_cut"];
    "min-flow": ["format" | "problem" | "algorithm" | "status" | "warnings" | "source" | "sink" | "value" | "flow" | "source_side" | "cut" | "cut_arcs" | "cut_unique", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "sources" | "sinks" | "paths" | "cut_arcs_back" | "cut_nodes" | "cut_nearest_sink" | "arcs_in_every_cut" | "nodes_in_every_cut"];
    "dynamic-max-flow": ["format" | "problem" | "algorithm" | "status" | "warnings" | "source" | "sink" | "value" | "flow" | "cut" | "horizon" | "expanded" | "arrivals" | "cut_arcs" | "cut_unique", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "sources" | "sinks" | "source_side" | "paths" | "expanded_arcs" | "sides" | "dropped" | "time_step" | "per" | "steps" | "amount" | "too_short" | "never" | "cut_arcs_back" | "cut_nodes" | "cut_nearest_sink" | "arcs_in_every_cut" | "nodes_in_every_cut"];
    "dynamic-min-flow": ["format" | "problem" | "algorithm" | "status" | "warnings" | "source" | "sink" | "value" | "flow" | "cut" | "horizon" | "expanded" | "arrivals" | "cut_arcs" | "cut_unique", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "sources" | "sinks" | "source_side" | "paths" | "expanded_arcs" | "sides" | "dropped" | "time_step" | "per" | "steps" | "amount" | "too_short" | "never" | "cut_arcs_back" | "cut_nodes" | "cut_nearest_sink" | "arcs_in_every_cut" | "nodes_in_every_cut"];
    "maximize": ["format" | "problem" | "algorithm" | "status" | "warnings" | "source" | "sink" | "feasible" | "find", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "sources" | "sinks" | "final_slope" | "at" | "cuts_at" | "intervals" | "certificate" | "lambda" | "value" | "corners" | "horizon" | "expanded" | "expanded_arcs" | "sides" | "dropped"];
    "sharing": ["format" | "problem" | "algorithm" | "status" | "warnings" | "source" | "sink" | "feasible" | "corners" | "rule" | "shares" | "stops" | "value" | "flow", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "sources" | "sinks" | "final_slope" | "at" | "cuts_at" | "intervals" | "certificate"];
    "schedule": ["format" | "problem" | "algorithm" | "status" | "warnings" | "source" | "sink" | "feasible" | "corners" | "lambda" | "value" | "conflict", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "sources" | "sinks" | "final_slope" | "at" | "cuts_at" | "intervals" | "certificate" | "machines" | "setup" | "only_listed" | "travel" | "date" | "routes" | "timelines"];
    "taxonomy": ["format" | "problem" | "algorithm" | "status" | "warnings" | "source" | "sink" | "feasible" | "corners" | "concept_options" | "taxonomy", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "sources" | "sinks" | "final_slope" | "at" | "cuts_at" | "intervals" | "certificate" | "levels"];
    "cut-tree": ["format" | "problem" | "algorithm" | "status" | "warnings" | "tree", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "tree_flows"];
    "segment": ["format" | "problem" | "algorithm" | "status" | "warnings" | "feasible" | "corners" | "lambda" | "segmentation", "capacity" | "decimal_comma" | "file_format" | "columns" | "directed" | "range" | "obstacles" | "unbounded_path" | "final_slope" | "at" | "cuts_at" | "intervals" | "certificate"];
}
export type Rational = string;
export type Extended = string;
export type Linear = string;
export type Interval = [string, string];
export type Goal = "maximum" | "smallest-breakpoint" | "largest-breakpoint";
export type Rule = "perfect" | "maxmin" | "minmax" | "optimal" | "lexicographic";
export interface Options extends ConceptOptions {
    algorithm?: string;
    source?: string | string[];
    sink?: string | string[];
    lambda?: Interval;
    at?: Rational[];
    horizon?: number;
    amount?: Rational;
    time_step?: Rational;
    per?: Rational;
    seed?: string[];
    background?: string[];
    pixels?: number;
    flows?: boolean;
    paths?: boolean;
    levels?: boolean;
    heuristics?: boolean;
    find?: Goal;
    rule?: Rule;
    capacity?: string;
    format?: string;
    columns?: string;
    directed?: boolean;
    undirected?: boolean;
    decimal?: "comma" | "point";
    setup?: string;
    only_listed?: boolean;
    travel?: string;
    date?: string;
    routes?: string[];
}
export type Solution = {
    format?: number;
    problem: Problem;
    algorithm?: string;
    status: Status;
    warnings?: string[];
    source?: string;
    sink?: string;
    sources?: string[];
    sinks?: string[];
    capacity?: string;
    file_format?: string;
    columns?: string;
    directed?: boolean;
    decimal_comma?: boolean;
    range?: Interval;
    value?: Extended;
    flow?: Rational[];
    source_side?: string[];
    cut?: CutSums;
    paths?: PathFlow[];
    time_step?: Rational;
    per?: Rational;
    steps?: number;
    amount?: Rational;
    too_short?: TooShort;
    never?: boolean;
    expanded?: Expanded;
    expanded_arcs?: [string, string][];
    sides?: [string[], string[]];
    arrivals?: Rational[];
    dropped?: DroppedBound[];
    feasible?: Interval;
    corners?: [Rational, Rational][];
    final_slope?: Rational;
    at?: Point[];
    cuts_at?: CutDetails[];
    levels_direction?: Direction;
    intervals?: Subinterval[];
    certificate?: Subinterval[];
    find?: Goal;
    lambda?: Interval;
    rule?: Rule;
    shares?: Record<string, Rational>;
    stops?: Record<string, Extended>;
    setup?: string;
    only_listed?: boolean;
    travel?: string;
    date?: string;
    routes?: string[];
    timelines?: boolean;
    machines?: Machine[];
    conflict?: Conflict;
    concept_options?: { query: string | null;
    concepts: number | null;
    language: string | null;
    drop: string[];
    keep: string[];
    terms?: Terms };
    tree?: TreeEdge[];
    tree_flows?: Rational[][];
    obstacles?: Obstacle[];
    unbounded_path?: string[];
    taxonomy?: Taxonomy;
    segmentation?: Segmentation } & CutDetails & { horizon?: number;
    levels?: Level[] };
export type Status = "optimal" | "approximate" | "infeasible" | "unbounded";
export interface CutSums {
    forward: Rational;
    backward: Rational;
}
export interface CutDetails {
    cut_arcs?: number[];
    cut_arcs_back?: number[];
    cut_nodes?: string[];
    cut_unique?: boolean;
    cut_nearest_sink?: OtherCut;
    arcs_in_every_cut?: number[];
    nodes_in_every_cut?: string[];
}
export interface OtherCut extends CutDetails {
    source_side: string[];
}
export type Direction = "above" | "below";
export interface Point {
    lambda: Rational;
    value: Rational;
    source_side: string[];
}
export interface Subinterval extends CutDetails {
    from: Rational;
    to: Extended;
    flow: Linear[];
    source_side: string[];
}
export interface Obstacle {
    kind: ObstacleKind;
    nodes?: string[];
    cut_nodes?: string[];
    arc?: number;
    must: Linear;
    can: Linear;
}
export type ObstacleKind = "inflow" | "outflow" | "arc";
export interface PathFlow {
    amount: Rational;
    nodes: string[];
    arcs: number[];
}
export interface TreeEdge {
    from: string;
    to: string;
    value: Rational;
}
export interface Expanded {
    nodes: number;
    arcs: number;
}
export interface DroppedBound {
    arc: number;
    times: number[];
}
export interface TooShort {
    horizon: Rational;
    value: Rational;
    source_side: string[];
    cut_nodes?: string[];
    roads: Road[];
}
export interface Road {
    arc?: number;
    from: string;
    to: string;
    amount: Rational;
}
export interface Inspection {
    file_format: string;
    description: string;
    second_format: string;
    holds: string;
    contents: string;
    sheets: string[];
    sheet: string;
    encoding: string;
    directed: boolean;
    columns: InspectedColumn[];
    roles: string[];
    rows: string[][];
    skipped: string[];
    warnings: string[];
    error: string;
}
export interface InspectedColumn {
    name: string;
    roles: string[];
}
export interface Machine {
    jobs: string[];
    load: Rational;
    duties?: Duty[];
}
export interface Duty {
    start: string;
    finish: string;
    from?: string;
    to?: string;
}
export interface Deficit {
    place: string;
    job: string;
    time: string;
    departures: Rational;
    arrivals: Rational;
}
export interface Conflict {
    jobs: string[];
    via: string[];
    deficits?: Deficit[];
}
export interface ConceptOptions {
    query?: string;
    concepts?: number;
    language?: string;
    drop?: string[];
    keep?: string[];
    terms?: Terms;
}
export type Terms = "text" | "keywords" | "title-words";
export interface Level {
    lambda: Rational;
    broad: string | null;
    narrow: string[];
}
export interface Taxonomy {
    root: string;
    documents: string[];
    concepts: Concept[];
}
export interface Concept {
    name: string;
    strength: number;
    lambda: Rational | null;
    parent: number | null;
    candidates: number[];
    documents: number[];
}
export interface Segmentation {
    photo_size: [number, number];
    size: [number, number];
    most_pixels: number;
    seed: string[];
    background: string[];
    inside: number;
    levels: Rational[];
    ranks: number[];
    flows: number[];
}
