/**
 * Gives access to the five numbers that the solver reports for each pixel, in the order of src/view/player/photo.rs.
 */

/**
 * The offsets of a pixel's numbers: the rank of its level, that level, its cost, and its ties to the right and
 * downwards.
 */
const FACTS = { rank: 0, level: 1, cost: 2, right: 3, down: 4 };

export class Pixels {
  readonly width: number;
  readonly height: number;

  constructor(
    [width, height]: [number, number],
    private readonly numbers: Float32Array,
  ) {
    this.width = width;
    this.height = height;
  }

  of(fact: keyof typeof FACTS, x: number, y: number): number {
    return this.numbers[5 * (y * this.width + x) + FACTS[fact]] ?? 0;
  }

  /**
   * Whether a pixel is inside the outline that holds the first `joined` levels. Points beyond the photo's edge are
   * outside.
   */
  isInside(joined: number, x: number, y: number): boolean {
    return (
      x >= 0 && y >= 0 && x < this.width && y < this.height && (this.numbers[5 * (y * this.width + x)] ?? 0) < joined
    );
  }
}
