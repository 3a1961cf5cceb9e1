import { parseCities } from "./cities";
import { draw } from "./draw";
import { FINEST_DEGREES, Grid } from "./grid";
import { View } from "./view";

const KILOMETRES_PER_DEGREE = 111.2;

const canvas = document.querySelector("canvas")!;
const cellPixels = document.querySelector("input")!;
const status = document.querySelector("#status")!;
const ranking = document.querySelector("ol")!;

const whole = (number: number): string => Math.round(number).toLocaleString("en");

async function start(): Promise<void> {
  const response = await fetch("cities.tsv");
  if (!response.ok) throw new Error(`cities.tsv gave ${response.status}`);
  const cities = parseCities(await response.text());
  const grid = new Grid(cities);
  const view = new View(canvas.clientWidth, canvas.clientHeight);

  const render = (): void => {
    const started = performance.now();
    grid.rebin(Math.max(cellPixels.valueAsNumber / view.pixelsPerDegree, FINEST_DEGREES));
    const milliseconds = performance.now() - started;
    status.textContent =
      `${whole(cities.names.length)} places in ${whole(grid.people.size)} cells of ` +
      `${whole(grid.degrees * KILOMETRES_PER_DEGREE)} km, counted in ${milliseconds.toFixed(1)} ms`;
    const items = draw(canvas, grid, view, 10).map((cell) => {
      const textContent = `${grid.nameOf(cell)}: ${whole(grid.people.getOrDefault(cell))}`;
      return Object.assign(document.createElement("li"), { textContent });
    });
    ranking.replaceChildren(...items);
  };

  let frame = 0;
  const renderSoon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(render);
  };
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    view.zoom(2 ** (-event.deltaY / 400), event.offsetX, event.offsetY);
    renderSoon();
  });
  canvas.addEventListener("pointermove", ({ buttons, movementX, movementY }) => {
    if (buttons !== 1) return;
    view.pan(movementX, movementY);
    renderSoon();
  });
  cellPixels.addEventListener("input", renderSoon);
  addEventListener("resize", renderSoon);
  render();
}

start().catch((error: unknown) => (status.textContent = `The map could not be shown. ${error}`));
