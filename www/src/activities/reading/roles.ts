/** This file holds the page's words for the roles of columns, and for the other things that a file leaves open. */

export const ROLES: Record<string, string | undefined> = {
  from: "From",
  to: "To",
  capacity: "Capacity",
  lower: "Lower bound",
  transit: "Transit time",
  reverse: "Capacity back",
  direction: "Direction column",
  name: "Name",
  start: "Start",
  finish: "Finish",
  duration: "Duration",
  amount: "Amount",
  date: "Date",
  "end-date": "End date",
  title: "Title",
  abstract: "Abstract",
  keywords: "Keywords",
};

/** These roles have a menu in the panel only while some column has them. */
export const RARE_ROLES = ["reverse", "direction", "end-date", "keywords"];

/** The keys of the option `columns` that a reader's note may name, with the labels of their values. */
export const SETTINGS = [
  { key: "slash", label: "3/5 is", values: { flow: "flow/capacity", fraction: "a fraction" } },
  { key: "dates", label: "Dates", values: { dmy: "day first", mdy: "month first" } },
];

export const DECIMALS = { comma: "1,5 is one and a half", point: "1,000 is a thousand" };
