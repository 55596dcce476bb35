/** The networks that are played and traced. They are the same on every run. */

export interface Given {
  name: string;
  buffer: Buffer;
}

function dice(): (below: number) => number {
  let seed = 1;
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

function given(name: string, arcs: object[]): Given {
  return { name, buffer: Buffer.from(JSON.stringify({ arcs })) };
}

/** Layers of nodes with arcs drawn at random between them. The sink takes less than the source sends. */
export function layers(nodes: number, arcs: number, width: number): Given {
  const draw = dice();
  const inner = nodes - 2;
  const list = Array.from({ length: width }, (_, place) => [
    { from: "s", to: `${place}`, upper: 200 },
    { from: `${inner - 1 - place}`, to: "t", upper: 20 + draw(40) },
  ]).flat();
  for (let from = 0; list.length < arcs; from = (from + 1) % (inner - width)) {
    const to = Math.min(inner - 1, (Math.floor(from / width) + 1) * width + draw(width));
    list.push({ from: `${from}`, to: `${to}`, upper: 1 + draw(60) });
  }
  return given("layers.json", list);
}

/** A row of nodes with parallel arcs, of which few leak to the sink. Excess goes to and fro for a very long time. */
export function chain(nodes: number, arcs: number): Given {
  const draw = dice();
  const last = nodes - 3;
  const list = [{ from: "s", to: "0", upper: 2400 }];
  for (let node = last; node > 0; node -= 10) list.push({ from: `${node}`, to: "t", upper: 1 });
  for (let from = 0; list.length < arcs; from = (from + 1) % last)
    list.push({ from: `${from}`, to: `${from + 1}`, upper: 900 + draw(100) });
  return given("chain.json", list);
}
