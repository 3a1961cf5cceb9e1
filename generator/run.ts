import { join } from "node:path";
import { projectsAround } from "./config/tsconfig.js";
import { loadJob, type Invocation } from "./config/load.js";
import type { Job } from "./config/resolve.js";
import { changedSince } from "./files.js";
import { RunCache } from "./output/cache.js";
import { readFolder, type Folder } from "./output/folder.js";
import { isUpToDate, planOutput, refuseBlocked, type Plan } from "./output/plan.js";
import { Formatter } from "./output/prettier.js";
import { commit, type Change } from "./output/transaction.js";
import type { Progress } from "./render/files.js";

export interface RunOptions {
  /** Gains the files that the run depends on, even when it fails. */
  readonly inputs?: Set<string>;
  readonly onProgress?: Progress | undefined;
}

/** A run that has rendered everything and written nothing. */
export interface PreparedRun {
  readonly plan: Plan;
  /** Brings the folder up to date and makes the other changes, or changes nothing. */
  write(others?: readonly Change[]): Promise<void>;
}

export async function prepareRun(invocation: Invocation, options: RunOptions = {}): Promise<PreparedRun> {
  const { inputs = new Set(), onProgress } = options;
  const job = loadJob(invocation, inputs);
  const { request, whole } = job;
  const { out } = request;
  const formatter = job.prettier ? await Formatter.load(out, invocation.cwd) : undefined;
  const cache = new RunCache(out);

  const before = readFolder(out);
  const settings = await settingsOf(job, formatter, before);
  const cached = settings && cache.find(settings, before);
  if (cached) {
    for (const input of cached.inputs) inputs.add(input);
    const plan: Plan = {
      out,
      missing: [],
      changed: [],
      unchanged: cached.fileNames,
      obsolete: [],
      blocked: [],
    };
    return { plan, write: async (others = []) => commit(others) };
  }

  // These load the compiler, which takes longer than all the rest.
  const { renderFiles } = await import("./render/files.js");
  const { filesReachedFrom } = await import("./render/inputs.js");
  const started = Date.now();
  const sources = [...new Set(filesReachedFrom(sourcesOf(job)))];
  for (const source of sources) inputs.add(source);
  const rendered = renderFiles(request, whole ? new Map() : before.generated, onProgress);
  const files = (await formatter?.format(rendered, onProgress)) ?? rendered;
  const plan = planOutput(files, readFolder(out), whole);

  const write = async (others: readonly Change[] = []): Promise<void> => {
    refuseBlocked(plan);
    commit([...changesOf(plan), ...others]);
    const after = readFolder(out);
    const settings = await settingsOf(job, formatter, after);
    // What was edited during the run may not be what was rendered.
    const isSettled =
      isUpToDate(planOutput(files, after, whole)) && !sources.some((path) => changedSince(path, started));
    if (settings && isSettled)
      cache.add(settings, after, sources, files.map(({ fileName }) => fileName).sort());
  };
  return { plan, write };
}

function sourcesOf({ request: { specializations, namedTypes } }: Job): string[] {
  return [
    ...new Set([...specializations.map(({ source }) => source), ...namedTypes.map(({ from }) => from)]),
  ];
}

/** All that decides the output, files aside. Nothing when that cannot be known, and so cannot be cached. */
async function settingsOf(
  job: Job,
  formatter: Formatter | undefined,
  folder: Folder,
): Promise<object | undefined> {
  const layout = formatter ? await formatter.describe([...folder.generated.keys()].sort()) : "none";
  const projects = sourcesOf(job).map(projectsAround);
  return layout === undefined || projects.includes(undefined) ? undefined : { job, layout, projects };
}

/** Removals go first: where case is ignored, an obsolete name may be that of a new file. */
function changesOf({ out, obsolete, missing, changed }: Plan): Change[] {
  return [
    ...obsolete.map((name) => ({ path: join(out, name) })),
    ...[...missing, ...changed].map(({ fileName, text }) => ({ path: join(out, fileName), content: text })),
  ];
}
