import { Component, type ComponentChildren, type ComponentType } from "preact";

/** Whether two values are the same, or are plain objects that are alike down to `depth` levels. */
function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (depth === 0 || !a || !b || typeof a !== "object" || typeof b !== "object") return false;
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  for (const key in left) if (!isAlike(left[key], right[key], depth - 1)) return false;
  for (const key in right) if (!(key in left)) return false;
  return true;
}

/** A component without hooks that is drawn again only if a prop, or a field of one, has changed. */
export function pure<Props extends object>(draw: (props: Props) => ComponentChildren): ComponentType<Props> {
  return class Pure extends Component<Props> {
    override shouldComponentUpdate(next: Props): boolean {
      return !isAlike(this.props, next, 2);
    }

    override render(): ComponentChildren {
      return draw(this.props);
    }
  };
}
