import type { Format } from "../../config/request.js";
import { formatOfExtension, isSupportName } from "../../module/formats.js";
import { importsOf } from "../../module/imports.js";
import type { RenderedFile } from "../../module/module.js";
import { parse } from "../../module/syntax.js";
import { namesInPublicSignatures } from "./signatures.js";

/** An export of a support module that some file imports. */
export interface Need {
  /** The name of that file. */
  readonly importer: string;
  readonly module: string;
  /** The export's name, or `ALL`. */
  readonly name: string;
  /** Whether a public signature of the importer mentions it. */
  readonly isPublic: boolean;
}

const PREFIX = "./support-";
const NEIGHBOUR = /^\.\/([^/.]+)(\.\w+)?$/;

/** What a generated file imports from the support files of one format. Each format has a set of its own. */
export function needsOf({ fileName, text }: RenderedFile, format: Format): Need[] {
  if (!text.includes(PREFIX)) return [];
  const file = parse(text);
  const publicNames = namesInPublicSignatures(file);
  return importsOf(file, PREFIX).flatMap(({ specifier, name, local }) => {
    const [, module = "", extension = ""] = NEIGHBOUR.exec(specifier) ?? [];
    if (!isSupportName(module) || formatOfExtension(extension) !== format) return [];
    return { importer: fileName, module, name, isPublic: local !== undefined && publicNames.has(local) };
  });
}
