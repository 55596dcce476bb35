/**
 * Matches a message's mention of an option for reading files, with any value that it suggests. The file's panel has
 * menus for these.
 */
const READING_OPTION = /the option `(format` [\w-]+|columns`( [\w-]+=\S*)?|(capacity|decimal|(un)?directed)`)/g;

/** The page's name for the control of each of the other options. */
const CONTROLS: Record<string, string | undefined> = {
  amount: "“Amount”",
  time_step: "“Time step”",
  per: "“Capacities per”",
  heuristics: "“Heuristics”",
  date: "“Day”",
  routes: "“Routes”",
  travel: "“Empty runs”",
  only_listed: "“Forbid the pairs”",
  source: "the file’s panel",
  sink: "the file’s panel",
};

/**
 * Turns a message from Rust into a sentence for the page, which names controls in place of options. A plain first word
 * gets a capital, but a name such as λ, refs.bib or max-flow keeps its spelling.
 */
export function sentence(text: string): string {
  return (
    text
      .replace(READING_OPTION, "the file’s panel")
      .replace(/the option `(\w+)`/g, (_, option: string) => CONTROLS[option] ?? `the option “${option}”`)
      .replace(/^[a-z]+\s/, (word) => word.charAt(0).toUpperCase() + word.slice(1)) + (/[.?]$/.test(text) ? "" : ".")
  );
}
