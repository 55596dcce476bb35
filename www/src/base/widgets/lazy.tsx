import type { ComponentType, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { report } from "../../session/screen";

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  return function Lazy(props: Props): JSX.Element | null {
    const [, redraw] = useState(false);
    useEffect(() => {
      load()
        .then((component) => {
          Loaded = component;
          redraw(true);
        })
        .catch(report);
    }, []);
    return Loaded ? <Loaded {...props} /> : null;
  };
}
