import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Progress } from "./base/progress.js";
import { loadJob, type Invocation } from "./config/load.js";
import type { Job } from "./config/resolve.js";
import { Inputs } from "./inputs/inputs.js";
import { isSupportFile } from "./module/formats.js";
import type { RenderedFile } from "./module/module.js";
import { RunCache } from "./output/cache.js";
import { readFolder, type Folder } from "./output/folder.js";
import { withFoldersLocked } from "./output/lock.js";
import { isUpToDate, planOutput, refuseBlocked, upToDatePlan, type Plan } from "./output/plan.js";
import { Formatter } from "./output/prettier.js";
import { commit, type Change } from "./output/transaction.js";

export interface RunOptions {
  /** Gains all that the run depends on, even when it fails. */
  readonly inputs?: Inputs | undefined;
  readonly onProgress?: Progress | undefined;
}

/** A change outside the output folder. It is worked out only once no other run can write to its folder. */
export interface SideEdit {
  readonly folder: string;
  change(): Change | undefined;
}

/** A run that has rendered everything and written nothing. */
export interface PreparedRun {
  readonly plan: Plan;
  /**
   * Brings the folder up to date and makes the edit, or changes nothing. Gives the plan that it carried out, which
   * is another if some other run wrote meanwhile.
   */
  write(edit?: SideEdit): Promise<Plan>;
}

/** The files that the folder should hold, given what it holds. */
type FilesFor = (folder: Folder) => Promise<RenderedFile[]>;

export async function prepareRun(invocation: Invocation, options: RunOptions = {}): Promise<PreparedRun> {
  const { inputs = new Inputs(), onProgress } = options;
  const job = inputs.record(() => loadJob(invocation));
  const { request, whole, outAsGiven } = job;
  inputs.out = request.out;
  const formatter = job.prettier ? await Formatter.load(request.out, invocation.cwd, inputs) : undefined;
  const cache = new RunCache(request.out);
  // Even a run by flags works out all the support files of its format.
  const owns = (fileName: string): boolean => whole || isSupportFile(fileName, request.format);

  const before = readFolder(outAsGiven);
  const settings = await settingsOf(job, formatter, before);
  const cached = settings && cache.find(settings, before, inputs);
  const filesFor = cached ? undefined : await render(job, formatter, before, inputs, onProgress);
  let files = await filesFor?.(before);
  const plan = files ? planOutput(files, before, owns) : upToDatePlan(outAsGiven, cached!);
  for (const name of plan.blocked) inputs.ask("bytes", join(outAsGiven, name));

  /** Gives nothing if the config has changed since it was read, as by another run's `--save`. */
  const writeInTurn = async (edit: SideEdit | undefined): Promise<Plan | undefined> => {
    if (JSON.stringify(loadJob(invocation)) !== JSON.stringify(job)) return undefined;
    let current = plan;
    if (filesFor && !isUpToDate(plan)) {
      const folder = readFolder(outAsGiven);
      files = await filesFor(folder);
      current = planOutput(files, folder, owns);
      refuseBlocked(current);
    }
    const change = edit?.change();
    commit([...changesOf(current, request.out), ...(change ? [change] : [])]);
    return current;
  };

  const remember = async (written: readonly RenderedFile[]): Promise<void> => {
    const after = readFolder(outAsGiven);
    const settings = await settingsOf(job, formatter, after);
    const names = written.map(({ fileName }) => fileName).sort();
    const isSettled = isUpToDate(planOutput(written, after, owns));
    if (settings && isSettled) cache.add(settings, after, inputs, names);
  };

  const write = async (edit?: SideEdit): Promise<Plan> => {
    refuseBlocked(plan);
    const folders = [...(isUpToDate(plan) ? [] : [request.out]), ...(edit ? [edit.folder] : [])];
    const done = folders.length === 0 ? plan : await withFoldersLocked(folders, () => writeInTurn(edit));
    if (!done) {
      inputs.clear();
      return (await prepareRun(invocation, options)).write(edit);
    }
    if (files) await remember(files);
    return done;
  };
  return { plan, write };
}

/** Does the slow work once, with no lock held. Only the support files and the index depend on what other runs write. */
async function render(
  job: Job,
  formatter: Formatter | undefined,
  before: Folder,
  inputs: Inputs,
  onProgress: Progress | undefined,
): Promise<FilesFor> {
  const { request, whole } = job;
  // This loads the compiler, which takes longer than all the rest.
  const { renderFiles } = await import("./produce.js");
  const presentIn = (folder: Folder): Folder["generated"] => (whole ? new Map() : folder.generated);
  const { modules, sharedBeside } = inputs.record(() => renderFiles(request, presentIn(before), onProgress));
  const formatted = (await formatter?.format(modules, onProgress)) ?? modules;
  const filesFor: FilesFor = async (folder) => {
    const shared = sharedBeside(presentIn(folder));
    return [...formatted, ...((await formatter?.format(shared)) ?? shared)];
  };
  const files = await filesFor(before);
  const isPruned = request.members !== undefined || request.structures.some(({ members }) => members);
  return async (folder) => {
    if (isDeepStrictEqual(presentIn(folder), presentIn(before))) return files;
    // A module that has arrived meanwhile may need members that were cut.
    return (isPruned ? await render(job, formatter, folder, inputs, onProgress) : filesFor)(folder);
  };
}

/** All that decides the output, the inputs aside. Nothing when that cannot be known, and so cannot be cached. */
async function settingsOf(
  { request, whole }: Job,
  formatter: Formatter | undefined,
  folder: Folder,
): Promise<object | undefined> {
  const layout = formatter ? await formatter.describe([...folder.generated.keys()].sort()) : "none";
  return layout === undefined ? undefined : { request, whole, layout };
}

/** Removals go first: where case is ignored, an obsolete name may be that of a new file. */
function changesOf({ obsolete, missing, changed }: Plan, out: string): Change[] {
  return [
    ...obsolete.map((name) => ({ path: join(out, name) })),
    ...[...missing, ...changed].map(({ fileName, text }) => ({ path: join(out, fileName), content: text })),
  ];
}
