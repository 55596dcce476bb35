import type { ComponentType, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

/** Makes a component whose code is fetched when it is first shown. The page reports a fetch that fails. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  return function Lazy(props: Props): JSX.Element | null {
    const [, redraw] = useState(false);
    useEffect(() => {
      void load().then((component) => {
        Loaded = component;
        redraw(true);
      });
    }, []);
    return Loaded ? <Loaded {...props} /> : null;
  };
}
