/** Runs two Roslyn analyzers from NuGet on C# texts, all in one process. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { DOTNET_ENV, type Sdk } from '../../oracle/sdk';

export const peers = [
  { name: 'Microsoft.VisualStudio.Threading.Analyzers', version: '18.12.1', prefix: 'VSTHRD' },
  { name: 'AsyncFixer', version: '2.1.0', prefix: 'AsyncFixer' },
];

export interface Warning {
  readonly rule: string;
  readonly line: number;
}

function dotnet(...args: string[]): string {
  return execFileSync('dotnet', args, { env: DOTNET_ENV, encoding: 'utf8' });
}

function assembliesUnder(root: string): string[] {
  const names = fs.readdirSync(root, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.endsWith('.dll')).map((name) => path.join(root, name));
}

function restoreAnalyzers(folder: string): string[] {
  const [project, packages] = [path.join(folder, 'Peers.csproj'), path.join(folder, 'packages')];
  const items = peers.map(({ name, version }) => `<PackageReference Include="${name}" Version="${version}" />`);
  fs.writeFileSync(
    project,
    `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>
      <ItemGroup>${items.join('')}</ItemGroup>
    </Project>`,
  );
  dotnet('restore', project, '--packages', packages, '--disable-build-servers');
  return assembliesUnder(packages).filter(
    (file) => path.basename(path.dirname(file)) === 'cs' && !/CodeFixes/.test(file),
  );
}

function buildDriver(sdk: Sdk, folder: string): string {
  const compiler = path.join(sdk.references, '../../../../../sdk', sdk.version, 'Roslyn/bincore');
  const roslyn = ['Microsoft.CodeAnalysis.dll', 'Microsoft.CodeAnalysis.CSharp.dll'];
  for (const name of roslyn) fs.copyFileSync(path.join(compiler, name), path.join(folder, name));
  const references = [...assembliesUnder(sdk.references), ...roslyn.map((name) => path.join(folder, name))];
  const [source, driver] = [fileURLToPath(new URL('Analyze.cs', import.meta.url)), path.join(folder, 'Analyze.dll')];
  const options = ['-nologo', '-nowarn:1701,1702', `-out:${driver}`, ...references.map((file) => `-r:${file}`)];
  dotnet(path.join(compiler, 'csc.dll'), ...options, source);
  return driver;
}

/** The warnings of these rules, for each text. */
export function analyze(sdk: Sdk, texts: readonly string[], rules: readonly string[]): Warning[][] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'advice-'));
  try {
    const sources = fs.mkdtempSync(path.join(folder, 'sources-'));
    for (const [index, text] of texts.entries()) fs.writeFileSync(path.join(sources, `${index}.cs`), text);
    const args = [sources, sdk.references, rules.join(), ...restoreAnalyzers(folder)];
    const printed = dotnet('exec', '--runtimeconfig', sdk.runtimeConfig, buildDriver(sdk, folder), ...args);
    const warnings = texts.map((): Warning[] => []);
    for (const [, index, rule, line] of printed.matchAll(/^(\d+) (\w+) (\d+)/gm)) {
      warnings[Number(index)].push({ rule, line: Number(line) });
    }
    return warnings;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
