import { expect, test } from "vitest";
import { agreementOf, type Finding } from "./agreement";

function ofCurve(title: string, value: string | undefined, top = "9"): Finding {
  const corners: [string, string][] = [
    ["0", "7"],
    ["1", top],
  ];
  return { title, lambda: { shown: "1/2", value }, overview: { value: undefined, corners, view: { kind: "diagram" } } };
}

function ofFlow(title: string, value: string | undefined): Finding {
  return { title, lambda: undefined, overview: { value, corners: [], view: { kind: "diagram" } } };
}

test.each([
  [
    ofCurve("A", "8"),
    ofCurve("B", "8"),
    true,
    "At λ = 1/2, both find the value 8, and their curves have the same corners.",
  ],
  [ofCurve("A", "8"), ofCurve("B", "11"), false, "At λ = 1/2, A finds the value 8, but B finds the value 11."],
  [
    ofCurve("A", "8"),
    ofCurve("B", "8", "10"),
    false,
    "At λ = 1/2, both find the value 8, but their curves differ at other λ.",
  ],
  [ofFlow("A", "15"), ofFlow("B", "15"), true, "Both find the value 15."],
  [ofFlow("A", undefined), ofFlow("B", undefined), true, "Both find no optimal flow."],
  [ofFlow("A", "15"), ofFlow("B", undefined), false, "A finds the value 15, but B finds no optimal flow."],
])("two findings are compared by their values and their curves (%#)", (first, second, agrees, reason) => {
  expect(agreementOf(first, second)).toEqual({ agrees, reason });
});
