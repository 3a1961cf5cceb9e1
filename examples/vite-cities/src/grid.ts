import type { Cities } from "./cities";
import { Double2IntHeapPriorityQueue, Int2DoubleOpenHashMap, Int2IntOpenHashMap } from "./generated/index";

/** Any finer, and the number of a cell would not fit in an int. */
export const FINEST_DEGREES = 0.01;

/** The world in square cells. There can be 650 million, so only those where people live are stored. */
export class Grid {
  /** The population of each cell. */
  readonly people = new Int2DoubleOpenHashMap();
  readonly #largestCity = new Int2IntOpenHashMap();
  readonly #cities: Cities;
  #degrees = 1;
  #columns = 361;

  constructor(cities: Cities) {
    this.#cities = cities;
  }

  /** The side of a cell. */
  get degrees(): number {
    return this.#degrees;
  }

  /** Counts everyone again. The maps keep their tables, so this makes no garbage once they have grown. */
  rebin(degrees: number): void {
    this.#degrees = degrees;
    this.#columns = Math.floor(360 / degrees) + 1;
    this.people.clear();
    this.#largestCity.clear();
    const { longitudes, latitudes, populations } = this.#cities;
    for (let city = 0; city < populations.length; city++) {
      const cell = this.cellAt(longitudes[city]!, latitudes[city]!);
      // The cities come largest first, and addTo gives the earlier total.
      if (this.people.addTo(cell, populations[city]!) === 0) this.#largestCity.set(cell, city);
    }
  }

  cellAt(longitude: number, latitude: number): number {
    const row = Math.floor((90 - latitude) / this.#degrees);
    return row * this.#columns + Math.floor((longitude + 180) / this.#degrees);
  }

  westOf(cell: number): number {
    return (cell % this.#columns) * this.#degrees - 180;
  }

  northOf(cell: number): number {
    return 90 - Math.floor(cell / this.#columns) * this.#degrees;
  }

  /** The name of the largest place in an inhabited cell. */
  nameOf(cell: number): string {
    return this.#cities.names[this.#largestCity.getOrDefault(cell)]!;
  }

  /** The most populous of the cells that `isShown` accepts, the first one first. */
  mostPopulous(count: number, isShown: (cell: number) => boolean): number[] {
    const best = new Double2IntHeapPriorityQueue();
    this.people.forEach((people, cell) => {
      if (!isShown(cell)) return;
      best.enqueue(people, cell);
      if (best.size > count) best.dequeue();
    });
    return Array.from({ length: best.size }, () => best.dequeue()).reverse();
  }
}
