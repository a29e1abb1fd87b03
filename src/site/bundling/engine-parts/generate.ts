import type { Library } from '../../../compiler/symbols/library-type';
import { shardCount } from '../../../library/real-names/shard-of';
import { docTreesOf, documented } from './docs';
import { companions, coreRealTypes, moduleParts } from './part-list';
import { helpers, placeholderFor } from './placeholders';
import { type Exports, readModules } from './read-modules';

/** The generated modules are imported as `engine-parts:NAME`. */
export const generated = 'engine-parts';

const json = JSON.stringify;
const opening = `import * as $ from '${generated}:support';`;

const libraryIndex = 'library/index.ts';
const realNames = 'library/real-names/names.json';
const shards = 'library/real-names/shards.ts';
const desktopNames = 'library/real-names/desktop-names.json';

/** The text of each module: under a part's name its entry, and under a path from `root` what takes that file's place. */
export async function generateModules(root: string): Promise<Map<string, string>> {
  const paths = [...Object.values(moduleParts).flat(), libraryIndex, realNames, shards, desktopNames];
  const read = await readModules(root, paths);
  const modules = new Modules();
  for (const [name, held] of Object.entries(moduleParts)) addModulePart(modules, name, held, read);
  addDocs(modules, (read[libraryIndex].createLibrary as () => Library)());
  addRealNames(modules, read[realNames] as Record<string, object>, read[desktopNames].default as object);
  addShards(modules, read[shards] as Record<string, (shard?: number) => object>);
  return modules.finish();
}

class Modules {
  private readonly sources = new Map<string, string>();
  private readonly parts: string[] = [];

  replace(path: string, lines: readonly string[]): void {
    this.sources.set(path, [opening, ...lines].join('\n'));
  }

  /** Gives the part's number. Those of `moduleParts` come first, in its order. */
  addPart(name: string, imports: readonly string[], modules: readonly string[]): number {
    // With the whole core in its reach, a part gives esbuild no reason to cut the core into shared pieces.
    const core = "import './engine/index'; import './workbench/engine/parts';";
    this.sources.set(name, [core, ...imports, `export default [${modules}];`].join('\n'));
    const others = (companions[name] ?? []).map((other) => `parts[${Object.keys(moduleParts).indexOf(other)}]`);
    const withOthers = others.length > 0 ? `, companions: () => [${others}]` : '';
    return this.parts.push(`{ name: ${json(name)}, fetch: () => import('${generated}:${name}')${withOthers} }`) - 1;
  }

  /** Gives the code of a function that returns the value. */
  addData(name: string, value: object): string {
    return `$.exported(${this.addPart(name, [], [`{ data: JSON.parse(${json(json(value))}) }`])}, 0, 'data')`;
  }

  finish(): Map<string, string> {
    return this.sources.set(
      'support',
      `import { modulesOf, placeholder } from './workbench/engine/parts';
      export { placeholder };
      const parts = [${this.parts}];
      export const exported = (part, module, name) => () => modulesOf(parts[part])[module][name];
      ${helpers}`,
    );
  }
}

function addModulePart(modules: Modules, name: string, paths: readonly string[], read: Record<string, Exports>): void {
  const part = modules.addPart(
    name,
    paths.map((path, index) => `import * as m${index} from './${path}';`),
    paths.map((_, index) => `m${index}`),
  );
  for (const [index, path] of paths.entries()) {
    const lines = Object.entries(read[path]).flatMap(([key, value]) => {
      const call = placeholderFor(value, `/* @__PURE__ */ $.exported(${part}, ${index}, ${json(key)})`);
      return call ? [`export const ${key} = /* @__PURE__ */ $.${call};`] : [];
    });
    modules.replace(path, lines);
  }
}

function addDocs(modules: Modules, { types }: Library): void {
  modules.replace(libraryIndex, [
    `import { createLibrary as undocumented } from './${libraryIndex}';`,
    documented,
    `export function createLibrary() {
      const library = undocumented();
      return { ...library, types: documented(library.types, ${modules.addData('docs', docTreesOf(types))}) };
    }`,
  ]);
}

function addShards(modules: Modules, real: Readonly<Record<string, (shard?: number) => object>>): void {
  const reader = (list: string): string => {
    const pieces = Array.from({ length: shardCount }, (_, shard) =>
      modules.addData(`dotnet-${list}-${shard}`, real[`${list}In`](shard)),
    );
    return `export const ${list}In = (shard) => [${pieces}][shard]();`;
  };
  // Every compilation asks about namespaces.
  const namespaces = `export const realNamespaces = () => ${json(real.realNamespaces())};`;
  modules.replace(shards, [namespaces, reader('types'), reader('extensions')]);
}

function addRealNames(modules: Modules, names: Readonly<Record<string, object>>, desktop: object): void {
  const section = (key: string, known = {}): string =>
    `export const ${key} = $.placeholder(${modules.addData(`dotnet-${key}`, names[key])}, ${json(known)});`;
  modules.replace(realNames, [
    section('details', Object.fromEntries(Object.entries(names.details).filter(([name]) => coreRealTypes.test(name)))),
    section('overloads'),
  ]);
  modules.replace(desktopNames, [`export default $.placeholder(${modules.addData('dotnet-desktop', desktop)});`]);
}
