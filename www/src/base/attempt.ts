/**
 * Returns the result of `use`, or undefined if it throws. The browser's storage throws if it is off, full or damaged.
 */
export function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
