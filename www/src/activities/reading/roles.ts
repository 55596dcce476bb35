/** This file holds the page's words for the roles of columns, and for the other things that a file leaves open. */

export const ROLES: Record<string, string | undefined> = {
  from: "From",
  to: "To",
  capacity: "Capacity",
  lower: "Lower bound",
  flow: "Start flow",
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

/** These roles have a menu in the panel only if some column has them, or the user has switched them off. */
export const RARE_ROLES = ["flow", "reverse", "direction", "end-date", "keywords"];

/** The keys of the option `columns` that a reader's note may name, with the labels of their values. */
export const SETTINGS = [
  { key: "slash", label: "3/5 is", values: { flow: "flow/capacity", fraction: "a fraction" } },
  { key: "dates", label: "Dates", values: { dmy: "day first", mdy: "month first" } },
];

/** The code pages that the panel offers for a file that is not Unicode, by the names that browsers give them. */
export const ENCODINGS = {
  "windows-1252": "Western",
  macintosh: "Western, old Mac",
  "windows-1250": "Central European",
  "ISO-8859-2": "Central European, ISO",
  "windows-1257": "Baltic",
  "windows-1254": "Turkish",
  "windows-1253": "Greek",
  "windows-1251": "Cyrillic",
  "KOI8-U": "Cyrillic, KOI8",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-874": "Thai",
  "windows-1258": "Vietnamese",
  GBK: "Chinese, simplified",
  Big5: "Chinese, traditional",
  Shift_JIS: "Japanese",
  "EUC-KR": "Korean",
};

export const DECIMALS = { comma: "1,5 is one and a half", point: "1,000 is a thousand" };
