/** The networks that are played and traced. They are the same on every run. */

export interface Given {
  name: string;
  buffer: Buffer;
}

/** Layers of nodes with arcs drawn at random between them. The sink takes less than the source sends. */
export function layers(nodes: number, arcs: number, width: number): Given {
  let seed = 1;
  const draw = (below: number): number => (seed = (seed * 48271) % 2147483647) % below;
  const inner = nodes - 2;
  const list = Array.from({ length: width }, (_, place) => [
    { from: "s", to: `${place}`, upper: 200 },
    { from: `${inner - 1 - place}`, to: "t", upper: 20 + draw(40) },
  ]).flat();
  for (let from = 0; list.length < arcs; from = (from + 1) % (inner - width)) {
    const to = Math.min(inner - 1, (Math.floor(from / width) + 1) * width + draw(width));
    list.push({ from: `${from}`, to: `${to}`, upper: 1 + draw(60) });
  }
  return { name: "layers.json", buffer: Buffer.from(JSON.stringify({ arcs: list })) };
}
