const MOST_PIXELS_PER_DEGREE = 300;

/** Which part of the world the canvas shows, in an equirectangular projection. */
export class View {
  #west = -180;
  #north: number;
  #pixelsPerDegree: number;
  readonly #leastPixelsPerDegree: number;

  constructor(width: number, height: number) {
    this.#pixelsPerDegree = this.#leastPixelsPerDegree = width / 360;
    this.#north = height / 2 / this.#pixelsPerDegree;
  }

  get pixelsPerDegree(): number {
    return this.#pixelsPerDegree;
  }

  xOf(longitude: number): number {
    return (longitude - this.#west) * this.#pixelsPerDegree;
  }

  yOf(latitude: number): number {
    return (this.#north - latitude) * this.#pixelsPerDegree;
  }

  pan(right: number, down: number): void {
    this.#west -= right / this.#pixelsPerDegree;
    this.#north += down / this.#pixelsPerDegree;
  }

  /** Keeps the point at `x`, `y` where it is. */
  zoom(factor: number, x: number, y: number): void {
    this.pan(-x, -y);
    const wanted = this.#pixelsPerDegree * factor;
    this.#pixelsPerDegree = Math.min(Math.max(wanted, this.#leastPixelsPerDegree), MOST_PIXELS_PER_DEGREE);
    this.pan(x, y);
  }
}
