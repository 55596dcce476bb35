/** The options for reading, with the value that a message may suggest. The page has menus for them. */
const READING_OPTION = /the option `(format` [\w-]+|columns`( [\w-]+=\S*)?|(capacity|decimal|(un)?directed)`)/g;

/** The other options, as the page's controls are labelled. */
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

/** A plain first word gets a capital. A name, such as λ, refs.bib or max-flow, keeps its spelling. */
export function sentence(text: string): string {
  return (
    text
      .replace(READING_OPTION, "the file’s panel")
      .replace(/the option `(\w+)`/g, (_, option: string) => CONTROLS[option] ?? `the option “${option}”`)
      .replace(/^[a-z]+\s/, (word) => word.charAt(0).toUpperCase() + word.slice(1)) + (/[.?]$/.test(text) ? "" : ".")
  );
}
