/** What the solver says of each pixel. src/view/player/photo.rs gives the order. */

const FACTS = { rank: 0, level: 1, cost: 2, right: 3, down: 4 };

export class Pixels {
  readonly width: number;
  readonly height: number;

  constructor(
    [width, height]: [number, number],
    private readonly numbers: Float32Array,
  ) {
    [this.width, this.height] = [width, height];
  }

  of(fact: keyof typeof FACTS, x: number, y: number): number {
    return this.numbers[5 * (y * this.width + x) + FACTS[fact]] ?? 0;
  }

  /** Whether a pixel is inside the outline that holds this many levels. What lies outside the photo is not. */
  isInside(joined: number, x: number, y: number): boolean {
    return (
      x >= 0 && y >= 0 && x < this.width && y < this.height && (this.numbers[5 * (y * this.width + x)] ?? 0) < joined
    );
  }
}
