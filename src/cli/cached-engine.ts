/**
 * The built command takes its engine from one script, for which V8 can be given bytecode that it made earlier. Parsing and
 * compiling the engine is otherwise a third of a short run.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { packageRoot } from '../course/built-in';
import type * as entryPoint from '../engine';

type EntryPoint = typeof entryPoint;

function locate(): { scriptFile: string; cacheFile: string } {
  const folder = join(packageRoot(), 'build');
  const { version, platform, arch } = process;
  return {
    scriptFile: join(folder, 'engine-script.js'),
    cacheFile: join(folder, `engine-script.${version}-${platform}-${arch}.cache`),
  };
}

/** V8 passes over bytecode that was made with other flags, and compiles the script as usual. */
function compileScript(): Script {
  const { scriptFile, cacheFile } = locate();
  const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  return new Script(readFileSync(scriptFile, 'utf8'), { filename: scriptFile, cachedData });
}

export function loadEngine(): EntryPoint {
  return compileScript().runInThisContext();
}

/** V8 compiles a function when it is first called, so the cache holds those that `exercise` reaches. */
export function writeCodeCache(exercise: (engine: EntryPoint) => void): void {
  const script = compileScript();
  exercise(script.runInThisContext());
  writeFileSync(locate().cacheFile, script.createCachedData());
}
