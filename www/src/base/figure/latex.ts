/** Any text as LaTeX that sets just that text, with no package. */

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
/** Only the typewriter font has all of these at their own places. */
const TYPED = '\\{}$^_~"`';

function letter(sign: string): string {
  const [math, word] = [MATH.get(sign), WORDS.get(sign)];
  const [base = "", accent = "", ...more] = sign.normalize("NFD");
  if (math) return `$${math}$`;
  if (word) return word;
  if (TYPED.includes(sign)) return `\\texttt{\\char${sign.charCodeAt(0)}}`;
  if (/[₀-₉]/.test(sign)) return `$_${sign.normalize("NFKD")}$`;
  if (/[a-z]/i.test(base) && ACCENTS.has(accent) && more.length === 0)
    return `\\${ACCENTS.get(accent) ?? ""}{${base === "i" ? "\\i" : base}}`;
  return /[\s\p{C}]/u.test(sign) ? " " : sign;
}

/** Letters of other scripts stay as they are. */
export function latex(text: string): string {
  return Array.from(text.normalize(), letter).join("").replaceAll("$$", "{}");
}

/** pdfLaTeX would stop at the letters that `source` still has, so it is told to print a question mark. */
export function standIns(source: string): string[] {
  return Array.from(new Set(source.match(/[^\p{ASCII}]/gu)), (sign) => {
    const code = (sign.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return `\\DeclareUnicodeCharacter{${code}}{?}`;
  });
}
