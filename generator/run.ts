import { join } from "node:path";
import type { Job } from "./config/resolve.js";
import { readFolder } from "./output/folder.js";
import { planOutput, refuseBlocked, type Plan } from "./output/plan.js";
import { commit } from "./output/transaction.js";

export async function planJob({ request, whole }: Job): Promise<Plan> {
  const { renderFiles } = await import("./render/files.js");
  const folder = readFolder(request.out);
  return planOutput(renderFiles(request, whole ? new Map() : folder.generated), folder, whole);
}

export function applyPlan(plan: Plan): void {
  refuseBlocked(plan);
  commit([
    ...plan.obsolete.map((name) => ({ path: join(plan.out, name) })),
    ...[...plan.missing, ...plan.changed].map((file) => ({
      path: join(plan.out, file.fileName),
      content: file.text,
    })),
  ]);
}
