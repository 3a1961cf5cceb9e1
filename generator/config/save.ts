import { dirname, join, relative, resolve, sep } from "node:path";
import { encode } from "../base/encoding.js";
import { FuGenError } from "../base/errors.js";
import { ancestorsOf, displayPath, isFile, realPathOf } from "../base/files.js";
import { findKinds } from "../catalog/kinds.js";
import { BYTES, findType } from "../catalog/types.js";
import { appendMember, inlineJson } from "./append.js";
import {
  resolvePath,
  type CollectionConfig,
  type Config,
  type ConfigPath,
  type ConfigSource,
} from "./config.js";
import { parseConfig, type ConfigFile } from "./file.js";
import { JsoncDocument } from "./jsonc.js";
import { withinProject } from "./source-file.js";
import { spellsBytes } from "./type-scope.js";

/** A config file that is not on disk yet. */
export function blankConfig(path: string, cwd: string): ConfigFile {
  const folder = dirname(path);
  const inPackage = "node_modules/fu-gen/schema.json";
  const installed = ancestorsOf(folder)
    .map((ancestor) => join(ancestor, inPackage))
    .find(isFile);
  const schema = portablePath(folder, installed ?? join(folder, inPackage));
  const text = `{\n  "$schema": ${JSON.stringify(schema.startsWith("..") ? schema : `./${schema}`)}\n}\n`;
  return parseConfig(Buffer.from(text), path, displayPath(path, cwd));
}

/** The config with the flags added, and its comments, layout and encoding kept. Nothing if it has them all. */
export function withFlagsSaved(
  file: ConfigFile,
  flags: ConfigSource,
): { path: string; content: Buffer } | undefined {
  const editor = new ConfigEditor(file);
  const { config } = file;
  const {
    out,
    format,
    importExtension,
    prettier,
    banner,
    records = {},
    collections = [],
    specialize = [],
  } = flags.config;
  const home = realPathOf(file.directory);
  const rebase = (path: string): string =>
    portablePath(home, withinProject(resolvePath(flags.directory, path), [home]));

  // In a config that is in use, a new folder or format would move every other structure too.
  if (!config.collections?.length && !config.specialize?.length) {
    const settings: Config = { out: out && rebase(out), format, importExtension, prettier, banner };
    for (const [key, value] of Object.entries(settings)) if (value !== undefined) editor.set([key], value);
  }
  for (const [name, fields] of Object.entries(records)) {
    if (!Object.hasOwn(config.records ?? {}, name)) editor.set(["records", name], fields);
  }

  const listed = config.collections?.map(identityOf) ?? [];
  for (const entry of collections) {
    if (!listed.includes(identityOf(entry))) {
      editor.push(["collections"], entry);
      listed.push(identityOf(entry));
    } else if (entry.members) {
      listed.forEach((identity, index) => {
        if (identity === identityOf(entry)) editor.set(["collections", index, "members"], entry.members);
      });
    }
  }

  const copyOf = (source: string, type: string): string =>
    `${resolvePath(file.directory, source)} ${typeName(type)}`;
  const copies = new Set(
    config.specialize?.flatMap(({ source, types }) => types.map((type) => copyOf(source, type))),
  );
  for (const entry of specialize) {
    const source = rebase(entry.source);
    const types = entry.types.filter((type) => !copies.has(copyOf(source, type)));
    if (types.length > 0) editor.push(["specialize"], { source, types });
  }

  if (editor.text === file.text) return undefined;
  const content = encode(editor.text, file.encoding);
  if (file.text.includes("\uFFFD")) {
    throw new FuGenError(
      `${file.locate([])}: Saving would damage text that is not Unicode. Store the file as UTF-8.`,
    );
  }
  // Through a symbolic link, the file that it points to is the one to replace.
  return { path: realPathOf(file.path), content };
}

function typeName(spelling: string): string {
  return findType(spelling)?.name ?? spelling.trim();
}

function identityOf({ kind, element, key, value, name }: CollectionConfig): string {
  const first = element ?? key ?? "";
  // Elsewhere, "Bytes" may be a type of the user's.
  const isBytes = findKinds(kind).some((row) => row.takesBytes) && spellsBytes(first);
  return [
    kind.trim().toLowerCase(),
    isBytes ? BYTES.name : typeName(first),
    typeName(value ?? ""),
    name,
  ].join(" ");
}

function portablePath(from: string, to: string): string {
  return relative(from, resolve(to)).split(sep).join("/") || ".";
}

class ConfigEditor {
  text: string;
  readonly #root: ConfigPath;

  constructor({ text, root }: ConfigFile) {
    this.text = text;
    this.#root = root;
  }

  set(path: ConfigPath, value: unknown): void {
    const node = this.#nodeAt(path);
    if (node) {
      this.text =
        this.text.slice(0, node.offset) + inlineJson(value) + this.text.slice(node.offset + node.length);
    } else {
      this.#append(path.slice(0, -1), {}, `${JSON.stringify(path.at(-1))}: ${inlineJson(value)}`);
    }
  }

  push(path: ConfigPath, value: unknown): void {
    this.#append(path, [], inlineJson(value));
  }

  #append(path: ConfigPath, empty: object, member: string): void {
    if (!this.#nodeAt(path)) this.set(path, empty);
    this.text = appendMember(this.text, this.#nodeAt(path)!, member);
  }

  #nodeAt(path: ConfigPath): ReturnType<JsoncDocument["nodeAt"]> {
    return new JsoncDocument(this.text, "config").nodeAt([...this.#root, ...path]);
  }
}
