import type { ConfigSource } from "../config/config.js";
import { resolveJob } from "../config/resolve.js";

/**
 * The flags as a config would hold them. There each structure lists members of its own, so `--members` is shared out.
 * That takes the templates, and with them the compiler.
 */
export async function withMembersSharedOut(
  flags: ConfigSource,
  config?: ConfigSource,
): Promise<ConfigSource> {
  const { members: names } = flags;
  if (!names) return flags;
  const { shareOut } = await import("../render/members/selection.js");
  const entries = flags.config.collections ?? [];
  const structures = entries.map((entry) => {
    const alone = { ...flags, config: { ...flags.config, collections: [entry] } };
    return resolveJob(config, alone).request.structures[0]!;
  });
  const shares = shareOut(names, structures);
  const collections = entries.map((entry, index) =>
    shares[index]!.length > 0 ? { ...entry, members: shares[index]! } : entry,
  );
  return { ...flags, config: { ...flags.config, collections } };
}
