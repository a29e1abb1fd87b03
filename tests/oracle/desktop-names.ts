/** WPF and Windows Forms are not in the SDK, but their reference assemblies are on NuGet. */
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { declaredTypeNames } from './declared-types';
import { DOTNET_ENV, runHost, type Sdk, withScratch } from './sdk';

const PACKAGE = 'microsoft.windowsdesktop.app.ref';
const VERSION = '10.0.0';
const NAMES_FILE = new URL('../../src/library/real-names/desktop-names.json', import.meta.url);

const PROJECT = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>
  <ItemGroup><PackageDownload Include="${PACKAGE}" Version="[${VERSION}]" /></ItemGroup>
</Project>`;

interface RealType {
  readonly fullName: string;
  readonly baseType: string | null;
  readonly members: readonly string[];
}

function listTypes(sdk: Sdk): Promise<RealType[]> {
  return withScratch(sdk, async (scratch) => {
    fs.writeFileSync(path.join(scratch, 'Desktop.csproj'), PROJECT);
    await promisify(execFile)('dotnet', ['restore', '--disable-build-servers', '--packages', 'packages'], {
      cwd: scratch,
      env: { ...DOTNET_ENV, DOTNET_CLI_TELEMETRY_OPTOUT: '1' },
    });
    const references = path.join(scratch, 'packages', PACKAGE, VERSION, 'ref/net10.0');
    // Where both have an assembly, the SDK's is only a facade.
    fs.cpSync(sdk.references, references, { recursive: true, force: false });
    const listing = path.join(scratch, 'types.json');
    await runHost(sdk, 'names', references, listing);
    return JSON.parse(fs.readFileSync(listing, 'utf8'));
  });
}

/** Lists the real types of the desktop stand-ins' namespaces, and every member that their real counterparts have. */
export async function writeDesktopNames(sdk: Sdk): Promise<number> {
  const types = new Map((await listTypes(sdk)).map((type) => [type.fullName, type]));
  const wanted = new Set(declaredTypeNames().filter((name) => name.startsWith('System.Windows.')));
  const namespaceOf = (name: string): string => name.slice(0, name.lastIndexOf('.'));
  const typesIn = (namespace: string): string =>
    [...types.keys()]
      .filter((name) => namespaceOf(name) === namespace && !name.includes('+'))
      .map((name) => name.slice(namespace.length + 1).replace(/`.*/, ''))
      .sort()
      .join(' ');
  const byNamespace = Object.fromEntries(
    [...wanted].map(namespaceOf).map((namespace) => [namespace, typesIn(namespace)]),
  );
  for (const name of wanted) wanted.add(types.get(name)?.baseType ?? name);
  const names = [...new Set([...wanted].flatMap((name) => types.get(name)?.members ?? []))].sort();
  fs.writeFileSync(NAMES_FILE, `${JSON.stringify({ types: byNamespace, members: names.join(' ') }, null, 2)}\n`);
  return names.length;
}
