export function Papers(): null {
  return null;
}
