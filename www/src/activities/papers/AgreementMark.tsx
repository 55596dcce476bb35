import type { Agreement } from "#wasm";
import type { JSX } from "preact";

const SIGNS: Record<Agreement, string> = { agrees: "✓", explained: "≠", measured: "○", mismatch: "✗" };

export function AgreementMark({ verdict }: { verdict: Agreement }): JSX.Element {
  return (
    <span class={`verdict ${verdict}`}>
      <span aria-hidden="true">{SIGNS[verdict]}</span> {verdict}
    </span>
  );
}
