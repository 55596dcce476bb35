/** Escapes any text so that LaTeX sets just that text, without the help of a package. */

/** Splits a table at its spaces. The first character of each entry is the key, and the rest is the value. */
const pairs = (table: string): [string, string][] => table.split(" ").map((entry) => [entry.charAt(0), entry.slice(1)]);

const MATH = new Map(
  pairs(
    "−- ∞\\infty →\\to ←\\gets ↑\\uparrow ↓\\downarrow ≤\\le ≥\\ge ≠\\ne ∈\\in ·\\cdot ×\\times ±\\pm ℓ\\ell ′' ″'' << >> || " +
      "α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi " +
      "οo π\\pi ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta " +
      "Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Φ\\Phi Ψ\\Psi Ω\\Omega",
  ),
);
const WORDS = new Map(
  pairs(
    "#\\# %\\% &\\& --{} …\\dots{} –--{} —---{} ‘`{} ’'{} “``{} ”''{} ''{} ß\\ss{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ø\\o{} Ø\\O{} ł\\l{} Ł\\L{} ı\\i{}",
  ),
);
const ACCENTS = new Map(
  pairs(
    "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0323d \u0326c \u0327c",
  ),
);
/** Only the typewriter font has all of these characters at their ASCII codes. */
const TYPEWRITER_ONLY = '\\{}$^_~"`';

function escapeCharacter(character: string): string {
  const math = MATH.get(character);
  const word = WORDS.get(character);
  const [base = "", accent = "", ...more] = character.normalize("NFD");
  if (math) return `$${math}$`;
  if (word) return word;
  if (TYPEWRITER_ONLY.includes(character)) return `\\texttt{\\char${character.charCodeAt(0)}}`;
  if (/[₀-₉]/.test(character)) return `$_${character.normalize("NFKD")}$`;
  if (/[a-z]/i.test(base) && ACCENTS.has(accent) && more.length === 0)
    return `\\${ACCENTS.get(accent) ?? ""}{${base === "i" ? "\\i" : base}}`;
  return /[\s\p{C}]/u.test(character) ? " " : character;
}

/** Escapes a text for LaTeX. Letters that have no escape, such as those of other scripts, stay as they are. */
export function latex(text: string): string {
  return Array.from(text.normalize(), escapeCharacter).join("").replaceAll("$$", "{}");
}

/**
 * Returns declarations that make pdfLaTeX print a question mark for each non-ASCII character of `source`, and not stop.
 */
export function standIns(source: string): string[] {
  return Array.from(new Set(source.match(/[^\p{ASCII}]/gu)), (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return `\\DeclareUnicodeCharacter{${code}}{?}`;
  });
}
