import { Component, type ComponentChildren, type ComponentType } from "preact";

/** Whether two values are the same, or are plain objects that are alike down to `depth` levels. */
function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (depth === 0 || !a || !b || typeof a !== "object" || typeof b !== "object") return false;
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in left) if (!isAlike(left[key], right[key], depth - 1)) return false;
  for (const key in right) if (!(key in left)) return false;
  return true;
}

/**
 * Makes a component that is drawn again only if a prop, or a field of a prop, has changed. `draw` must not use hooks.
 */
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
