import { execFile, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { SourceFile } from '../../src/compiler/source';

/** The installed .NET 10 SDK, with the host tool built for it. */
export interface Sdk {
  readonly version: string;
  readonly references: string;
  /** The folder of the C# compiler. */
  readonly roslyn: string;
  /** Holds the host tool and the programs it has compiled; named after the SDK and the tool's source. */
  readonly cache: string;
  readonly hostDll: string;
  readonly runtimeConfig: string;
}

export const NO_SDK = 'No .NET 10 SDK was found (`dotnet --list-sdks`), so nothing was run on real .NET.';

export const DOTNET_ENV = {
  ...process.env,
  DOTNET_EnableDiagnostics: '0',
  DOTNET_TieredPGO: '0',
  LC_ALL: 'C.UTF-8',
  TZ: 'UTC',
};

const HOST_SOURCE = fileURLToPath(new URL('host', import.meta.url));
const CACHE = fileURLToPath(new URL('../../.cache/oracle', import.meta.url));
const ROSLYN = ['Microsoft.CodeAnalysis.dll', 'Microsoft.CodeAnalysis.CSharp.dll'];
const RUNTIME_CONFIG = {
  runtimeOptions: { tfm: 'net10.0', framework: { name: 'Microsoft.NETCore.App', version: '10.0.0' } },
};

export function fingerprint(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 20);
}

export function openSdk(): Sdk | undefined {
  const listing = spawnSync('dotnet', ['--list-sdks'], { encoding: 'utf8' }).stdout ?? '';
  const [, version, sdkFolder] = [...listing.matchAll(/^(10\.\S+) \[(.+)\]/gm)].at(-1) ?? [];
  if (!version) return undefined;
  const packs = path.join(sdkFolder, '../packs/Microsoft.NETCore.App.Ref');
  const pack = fs
    .readdirSync(packs)
    .filter((name) => name.startsWith('10.'))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .at(-1);
  if (!pack) throw new Error(`The SDK has no .NET 10 reference assemblies in ${packs}.`);
  const sources = filesIn(HOST_SOURCE, '.cs');
  const cache = path.join(CACHE, fingerprint([version, pack, sources.map((file) => fs.readFileSync(file, 'utf8'))]));
  const sdk = {
    version,
    references: path.join(packs, pack, 'ref/net10.0'),
    roslyn: path.join(sdkFolder, version, 'Roslyn/bincore'),
    cache,
    hostDll: path.join(cache, 'Host.dll'),
    runtimeConfig: path.join(cache, 'Host.runtimeconfig.json'),
  };
  if (!fs.existsSync(sdk.hostDll)) buildHost(sdk, sources);
  return sdk;
}

export async function runHost(sdk: Sdk, ...args: string[]): Promise<void> {
  await promisify(execFile)('dotnet', [sdk.hostDll, ...args], { env: DOTNET_ENV });
}

/** Lends a scratch folder on the cache's own disk, so that results can be moved into the cache in one step. */
export async function withScratch<T>(sdk: Sdk, use: (folder: string) => Promise<T>): Promise<T> {
  const folder = fs.mkdtempSync(path.join(sdk.cache, 'scratch-'));
  try {
    return await use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Moves a finished folder into the cache. Another run may have got there first, with the same content. */
export function publish(from: string, to: string): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (!fs.existsSync(to)) throw error;
    fs.rmSync(from, { recursive: true });
  }
}

export function filesIn(folder: string, extension: string): string[] {
  const names = fs.readdirSync(folder).filter((name) => name.endsWith(extension));
  return names.sort().map((name) => path.join(folder, name));
}

function buildHost(sdk: Sdk, sources: string[]): void {
  const { roslyn } = sdk;
  fs.mkdirSync(CACHE, { recursive: true });
  const folder = fs.mkdtempSync(path.join(CACHE, 'scratch-'));
  for (const name of ROSLYN) fs.copyFileSync(path.join(roslyn, name), path.join(folder, name));
  fs.writeFileSync(path.join(folder, 'Host.runtimeconfig.json'), JSON.stringify(RUNTIME_CONFIG));
  const references = [...filesIn(sdk.references, '.dll'), ...filesIn(folder, '.dll')].map((file) => `-r:${file}`);
  const options = ['-nologo', '-optimize', '-nowarn:1701,1702', `-out:${path.join(folder, 'Host.dll')}`];
  const build = spawnSync('dotnet', [path.join(roslyn, 'csc.dll'), ...options, ...references, ...sources], {
    encoding: 'utf8',
    env: DOTNET_ENV,
  });
  if (build.status !== 0) throw new Error(`The oracle's host tool did not compile:\n${build.stdout}${build.stderr}`);
  publish(folder, sdk.cache);
}

export function sourcesIn(folder: string): SourceFile[] {
  return filesIn(folder, '.cs').map((file) => ({ name: path.basename(file), text: fs.readFileSync(file, 'utf8') }));
}

/** Gives the path of the assembly, which is compiled unless the cache has it. */
export async function buildAssembly(
  sdk: Sdk,
  name: string,
  target: 'exe' | 'library',
  sources: readonly SourceFile[],
  references: readonly string[],
): Promise<string> {
  const cached = path.join(sdk.cache, fingerprint([name, sources, references]));
  if (!fs.existsSync(cached)) {
    const folder = fs.mkdtempSync(path.join(sdk.cache, 'scratch-'));
    for (const source of sources) fs.writeFileSync(path.join(folder, source.name), source.text);
    const options = ['-nologo', '-optimize', '-warn:0', `-target:${target}`, `-out:${name}.dll`];
    const referenced = [...filesIn(sdk.references, '.dll'), ...references].map((file) => `-r:${file}`);
    const args = [path.join(sdk.roslyn, 'csc.dll'), ...options, ...referenced, ...sources.map((source) => source.name)];
    await promisify(execFile)('dotnet', args, { cwd: folder, env: DOTNET_ENV }).catch(({ stdout }) => {
      throw new Error(`The oracle's ${name} did not compile. Its source is in ${folder}.\n${stdout}`);
    });
    publish(folder, cached);
  }
  return path.join(cached, `${name}.dll`);
}
