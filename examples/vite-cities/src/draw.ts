import type { Grid } from "./grid";
import type { View } from "./view";

/** From a thousand people, in dark violet, to ten million, in pale yellow. */
const COLORS = Array.from({ length: 33 }, (_, step) => `hsl(${255 + step * 5.2} 90% ${24 + step * 2}%)`);

function colorOf(people: number): string {
  const step = Math.round((Math.log10(people) - 3) * 8);
  return COLORS[Math.min(Math.max(step, 0), COLORS.length - 1)]!;
}

/** Draws the cells that are in view, rings the `count` most populous, and returns those. */
export function draw(canvas: HTMLCanvasElement, grid: Grid, view: View, count: number): number[] {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext("2d")!;
  context.scale(devicePixelRatio, devicePixelRatio);

  const side = grid.degrees * view.pixelsPerDegree;
  const xOf = (cell: number): number => view.xOf(grid.westOf(cell));
  const yOf = (cell: number): number => view.yOf(grid.northOf(cell));
  const isShown = (cell: number): boolean =>
    xOf(cell) > -side && xOf(cell) < width && yOf(cell) > -side && yOf(cell) < height;

  grid.people.forEach((people, cell) => {
    if (!isShown(cell)) return;
    context.fillStyle = colorOf(people);
    context.fillRect(Math.round(xOf(cell)), Math.round(yOf(cell)), side, side);
  });

  const top = grid.mostPopulous(count, isShown);
  context.strokeStyle = context.fillStyle = "white";
  context.font = "bold 12px system-ui";
  context.shadowColor = "black";
  context.shadowBlur = 4;
  top.forEach((cell, rank) => {
    const [x, y] = [xOf(cell) + side / 2, yOf(cell) + side / 2];
    context.beginPath();
    context.arc(x, y, side + 3, 0, 2 * Math.PI);
    context.stroke();
    context.fillText(String(rank + 1), x + side + 5, y - side);
  });
  return top;
}
