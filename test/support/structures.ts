import { findKinds } from "../../generator/catalog/kinds.js";
import type { Structure } from "../../generator/catalog/structure.js";
import { BYTES, findType } from "../../generator/catalog/types.js";
import { renderModules } from "../../generator/render/modules.js";
import { supportFor } from "../../generator/render/support/select.js";
import { RECORDS } from "./records.js";

export interface Settings {
  segmentBits?: number;
}

export function typeNamed(name: string) {
  if (name === BYTES.name) return BYTES;
  const fields = RECORDS[name];
  if (!fields) return findType(name)!;
  const list = Object.entries(fields).map(([field, type]) => ({ name: field, type: findType(type)! }));
  return { form: "record" as const, name, title: name, fields: list };
}

/** `spec` is a flag without its dashes, such as "map int:double". The records of records.ts are known. */
export function structureOf(spec: string, settings: Settings = {}): Structure {
  const [kindName, list] = spec.split(" ");
  const types = list ? list.split(":").map(typeNamed) : [];
  const kind = findKinds(kindName).find((row) => row.requirements.length === types.length)!;
  return { kind, types, segmentBits: kind.segmented ? settings.segmentBits : undefined };
}

/** The structure as an entry of a config's `collections`. */
export function entryOf({ kind, types: [key, value], segmentBits }: Structure) {
  return { kind: kind.name, key: key?.name, value: value?.name, segmentBits };
}

export function requestOf(structures: Structure[]) {
  return { out: "/", format: "ts", importExtension: "js", structures, namedTypes: [], specializations: [] };
}

/** The modules of the specs, without their support modules. */
export function renderClasses(specs: string[], settings?: Settings) {
  return renderModules(requestOf(specs.map((spec) => structureOf(spec, settings))));
}

/** All that a folder of the specs holds, but the index. */
export function renderSpecs(specs: string[], settings?: Settings) {
  const modules = renderClasses(specs, settings);
  return [...modules, ...supportFor(modules)];
}
