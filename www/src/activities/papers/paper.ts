/** What the gallery says of a paper. Figures that we compute are never written here. */

/** A stop of a walk, and how to find its step in the live trace. */
export interface Sight {
  example: string;
  /** The kind of step, as `Moment::tag` in src/papers/run.rs names it. */
  tag: string;
  /** Which one of that kind: the first by default, and from the end if negative. */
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
  /** In page addresses and on the command line. */
  name: string;
  title: string;
  authors: string;
  citation: string;
  /** Where it can be read, if we know. */
  link?: string;
  summary: string;
  idea: string;
  /** Whose the examples are. */
  provenance: "The paper's examples" | "Reconstructed example" | "Our examples";
  examples: string;
  /** What the button to its experiment says, if it has one. */
  experiment?: string;
  walk: Sight[];
  remarks: Remark[];
}
