/** Builds what lets a program for a host run on real .NET: the reference hosts, and the twins of the stand-ins. */
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SourceFile } from '../../src/compiler/source';
import type { NativeType } from '../../src/library/declare';
import { portableHostTypes } from '../../src/library/hosts';
import { testRunnerTypes } from '../../src/library/testing/test-runner';
import { xunitTypes } from '../../src/library/testing/xunit';
import { restorePackages } from './packages';
import { buildAssembly, filesIn, type Sdk, sourcesIn } from './sdk';

export interface Twins {
  readonly runner: string;
  readonly twins: string;
  /** Avalonia, Entity Framework Core and our adapters for them, or why they could not be had. */
  readonly packages: { readonly assemblies: readonly string[] } | { readonly problem: string };
}

const here = (folder: string): string => fileURLToPath(new URL(folder, import.meta.url));

const awaits = [
  ['AwaitOnCompleted', 'INotifyCompletion'],
  ['AwaitUnsafeOnCompleted', 'ICriticalNotifyCompletion'],
].map(
  ([name, contract]) => `public void ${name}<A, S>(ref A awaiter, ref S machine)
    where A : ${contract} where S : IAsyncStateMachine => inner.Real.${name}(ref awaiter, ref machine);`,
);

/** Roslyn prefers a builder in the program's own source to .NET's, and this one counts the calls (runner/Run.cs). */
export const asyncVoidBuilder: SourceFile = {
  name: 'AsyncVoidMethodBuilder.g.cs',
  text: `#pragma warning disable CS0436
namespace System.Runtime.CompilerServices;
struct AsyncVoidMethodBuilder {
  AwaitLab.Oracle.CountingBuilder inner;
  public static AsyncVoidMethodBuilder Create() => new() { inner = AwaitLab.Oracle.CountingBuilder.Create() };
  public void Start<S>(ref S machine) where S : IAsyncStateMachine => inner.Real.Start(ref machine);
  public void SetStateMachine(IAsyncStateMachine machine) => inner.Real.SetStateMachine(machine);
  public void SetResult() => inner.SetResult();
  public void SetException(Exception exception) => inner.SetException(exception);
  ${awaits.join('\n')}
}`,
};

/** An alias outranks a `using` of the namespace, so a program's clients reach the scripted web (twins/Web.cs). */
export const scriptedWeb: SourceFile = {
  name: 'ScriptedWeb.g.cs',
  text: `global using HttpClient = AwaitLab.ScriptedClient;
global using HttpClientHandler = AwaitLab.ScriptedHandler;
global using SocketsHttpHandler = AwaitLab.ScriptedHandler;`,
};

function declarationOf({ header, members, nested = [] }: NativeType): string {
  if (/\bdelegate\b/.test(header)) return `${header};`;
  const native = members.find(({ body }) => body);
  if (native)
    throw new Error(`${native.signature} in ${header} has a TypeScript body, so it cannot be compiled as a twin.`);
  const ending = /\benum\b/.test(header) ? ',' : ';';
  const lines = members.map(({ signature }) => (/[;}]$/.test(signature) ? signature : signature + ending));
  return `${header} {\n${[...lines, ...nested.map(declarationOf)].join('\n')}\n}`;
}

/** The stand-ins are their own twins: the same C# that the simulator runs, with the seams under it replaced. */
function standInSource(): SourceFile {
  const types = [...portableHostTypes, ...xunitTypes, ...testRunnerTypes];
  return {
    name: 'StandIns.cs',
    text: types.map((type) => `namespace ${type.namespace} {\n${declarationOf(type)}\n}`).join('\n'),
  };
}

export async function buildTwins(sdk: Sdk): Promise<Twins> {
  const restoring = restorePackages(sdk);
  const runner = await buildAssembly(sdk, 'Runner', 'exe', sourcesIn(here('runner')), []);
  const twins = await buildAssembly(sdk, 'Twins', 'library', [...sourcesIn(here('twins')), standInSource()], [runner]);
  const restored = await restoring;
  if ('problem' in restored) return { runner, twins, packages: restored };
  const libraries = filesIn(restored.folder, '.dll').filter((file) => !path.basename(file).startsWith('e_sqlite'));
  const adapters = await buildAssembly(sdk, 'Adapters', 'library', sourcesIn(here('packages')), [runner, ...libraries]);
  return { runner, twins, packages: { assemblies: [adapters, ...libraries] } };
}
