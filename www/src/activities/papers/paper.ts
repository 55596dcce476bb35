/** These types hold what the page says about a paper. The figures that we compute are never written into an entry. */

/** A stop of a walk, and how to find its step in the live trace. */
export interface WalkStop {
  example: string;
  /** The kind of step, as `ExampleStep::tag` in src/papers/example.rs names it. */
  tag: string;
  /** The index among the steps of that kind. It is 0 by default, and counts from the end if it is negative. */
  nth?: number;
  view?: "residual" | "heights";
  title: string;
  text: string;
}

export interface Remark {
  /** A slip is the paper's mistake; a reading is our choice where it is silent or cannot be followed. */
  kind: "Slip" | "Reading";
  text: string;
}

export interface Paper {
  /** The paper's name in page addresses and on the command line. */
  name: string;
  title: string;
  authors: string;
  citation: string;
  /** The URL at which the paper can be read, if we know one. */
  link?: string;
  summary: string;
  idea: string;
  /** Where the examples come from. */
  provenance: "The paper's examples" | "Reconstructed example" | "Our examples";
  examples: string;
  /** The label of the button that opens the paper's experiment, if it has one. */
  experiment?: string;
  walk: WalkStop[];
  remarks: Remark[];
}
