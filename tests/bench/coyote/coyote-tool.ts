/** Installs Microsoft Coyote, and has it rewrite and test a program. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const coyoteVersion = '1.7.11';

export interface CoyoteResult {
  /** For each seed, the schedules up to the first bug, or null if it found none. */
  readonly toBug: readonly (number | null)[];
  readonly perSecond: number;
}

export interface Trial {
  readonly seconds: number;
  readonly seeds: number;
  readonly maxSchedules: number;
}

const cache = fileURLToPath(new URL('../../../.cache/coyote', import.meta.url));
const built = path.join(cache, 'built');
/** Rewriting copies Coyote's own assemblies next to the program, so the two need separate folders. */
const rewritten = path.join(cache, 'rewritten');
const implicitUsings = [
  'System',
  'System.Collections.Generic',
  'System.Linq',
  'System.Threading',
  'System.Threading.Tasks',
];

/** Coyote is built for .NET 8. */
const env = {
  ...process.env,
  COYOTE_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_ROLL_FORWARD: 'Major',
};

function dotnet(...args: string[]): string {
  return execFileSync('dotnet', args, { env, encoding: 'utf8' });
}

function filesUnder(folder: string, pattern: RegExp): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => pattern.test(name.replaceAll('\\', '/'))).map((name) => path.join(folder, name));
}

function compile(assembly: string, sources: readonly string[], libraries: readonly string[]): string {
  const [, version, sdks] = [...dotnet('--list-sdks').matchAll(/^(10\.\S+) \[(.+)\]/gm)].at(-1) ?? [];
  if (!version) throw new Error('This benchmark needs the .NET 10 SDK.');
  const packs = path.join(sdks, '../packs/Microsoft.NETCore.App.Ref');
  const pack = fs.readdirSync(packs).findLast((folder) => folder.startsWith('10.')) ?? '';
  const references = [...filesUnder(path.join(packs, pack, 'ref'), /\.dll$/), ...libraries].map((file) => `-r:${file}`);
  // From C# 13, `Task.WaitAll(a, b)` binds to a span overload that Coyote neither controls nor warns of.
  const options = ['-nologo', '-langversion:12', '-optimize', '-nowarn:1701,1702', `-out:${assembly}`];
  dotnet(path.join(sdks, version, 'Roslyn/bincore/csc.dll'), ...options, ...references, ...sources);
  return assembly;
}

export function installCoyote(): void {
  const tool = path.join(cache, coyoteVersion);
  if (!fs.existsSync(tool))
    dotnet('tool', 'install', 'Microsoft.Coyote.CLI', '--version', coyoteVersion, '--tool-path', tool);
  for (const folder of [built, rewritten]) fs.mkdirSync(folder, { recursive: true });
  for (const file of filesUnder(tool, /net8\.0\/any\/[^/]+\.(dll|runtimeconfig\.json)$/)) {
    fs.copyFileSync(file, path.join(built, path.basename(file)));
  }
  fs.copyFileSync(path.join(built, 'coyote.runtimeconfig.json'), path.join(built, 'Harness.runtimeconfig.json'));
  fs.writeFileSync(path.join(built, 'Usings.cs'), implicitUsings.map((name) => `global using ${name};\n`).join(''));
  const harness = fileURLToPath(new URL('Harness.cs', import.meta.url));
  compile(path.join(built, 'Harness.dll'), [harness], filesUnder(built, /^Microsoft\.Coyote.*\.dll$/));
}

export function testWithCoyote(file: string, rightOutputs: readonly string[], trial: Trial): CoyoteResult {
  const assembly = compile(
    path.join(rewritten, `${path.basename(file, '.cs')}.dll`),
    [file, path.join(built, 'Usings.cs')],
    [],
  );
  dotnet(path.join(built, 'coyote.dll'), 'rewrite', assembly);
  // Loaded from any other folder than the harness's, a program runs outside Coyote's control.
  const loaded = path.join(built, path.basename(assembly));
  fs.copyFileSync(assembly, loaded);
  const numbers = [trial.seconds, trial.seeds, trial.maxSchedules].map(String);
  return JSON.parse(dotnet(path.join(built, 'Harness.dll'), loaded, ...numbers, ...rightOutputs));
}
