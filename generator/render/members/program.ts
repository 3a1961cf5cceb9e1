import { Project, ts } from "ts-morph";
import type { SourceModule } from "../../module/module.js";

export interface CheckedModules {
  readonly checker: ts.TypeChecker;
  fileOf(module: SourceModule): ts.SourceFile;
}

/** It lasts, so that the standard library is parsed once. */
let project: Project | undefined;

/** The modules as the compiler sees them. Imports from elsewhere stay unresolved, since none leads back to a member. */
export function checkModules(modules: readonly SourceModule[]): CheckedModules {
  project ??= new Project({
    useInMemoryFileSystem: true,
    compilerOptions: {
      strict: true,
      target: ts.ScriptTarget.ES2020,
      lib: ["lib.es2020.d.ts"],
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    },
  });
  const sources = new Map(modules.map(({ name, source }) => [`/${name}.ts`, source]));
  for (const file of project.getSourceFiles()) {
    if (sources.get(file.getFilePath()) === file.getFullText()) sources.delete(file.getFilePath());
    else project.removeSourceFile(file);
  }
  for (const [path, source] of sources) project.createSourceFile(path, source);
  const program = project.getProgram().compilerObject;
  return { checker: program.getTypeChecker(), fileOf: ({ name }) => program.getSourceFile(`/${name}.ts`)! };
}
