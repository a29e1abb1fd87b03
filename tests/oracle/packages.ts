import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { DOTNET_ENV, fingerprint, publish, type Sdk, withScratch } from './sdk';

const PACKAGES = { 'Avalonia.Headless': '12.1.6', 'Microsoft.EntityFrameworkCore.Sqlite': '10.0.15' };
const RESTORE_TIMEOUT_MS = 120_000;

const PROJECT = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>
  <ItemGroup>${Object.entries(PACKAGES)
    .map(([name, version]) => `<PackageReference Include="${name}" Version="${version}" />`)
    .join('')}</ItemGroup>
</Project>`;

/** The part of NuGet's project.assets.json that says where each package's files are. */
interface Assets {
  readonly packageFolders: Record<string, unknown>;
  readonly libraries: Record<string, { readonly path: string }>;
  readonly targets: Record<
    string,
    Record<string, { runtime?: object; runtimeTargets?: Record<string, { rid: string }> }>
  >;
}

/** Puts the packages' libraries in one folder. They are only restored, so none of their build steps runs. */
export async function restorePackages(sdk: Sdk): Promise<{ folder: string } | { problem: string }> {
  const folder = path.join(sdk.cache, fingerprint(PROJECT));
  if (fs.existsSync(folder)) return { folder };
  return withScratch(sdk, async (scratch) => {
    fs.writeFileSync(path.join(scratch, 'Packages.csproj'), PROJECT);
    try {
      await promisify(execFile)('dotnet', ['restore', '--disable-build-servers'], {
        cwd: scratch,
        env: { ...DOTNET_ENV, DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1' },
        timeout: RESTORE_TIMEOUT_MS,
      });
    } catch (error) {
      const { stdout = '', killed } = error as { stdout?: string; killed?: boolean };
      return {
        problem: killed
          ? 'NuGet did not answer in time'
          : `\`dotnet restore\` failed with ${/NU\d+/.exec(stdout)?.[0] ?? 'no error code'}`,
      };
    }
    const gathered = fs.mkdtempSync(path.join(scratch, 'libraries-'));
    for (const file of filesOf(JSON.parse(fs.readFileSync(path.join(scratch, 'obj/project.assets.json'), 'utf8')))) {
      fs.copyFileSync(file, path.join(gathered, path.basename(file)));
    }
    publish(gathered, folder);
    return { folder };
  });
}

function filesOf({ packageFolders, libraries, targets }: Assets): string[] {
  const systems: Partial<Record<NodeJS.Platform, string>> = { darwin: 'osx', win32: 'win' };
  const system = systems[process.platform] ?? process.platform;
  const [root] = Object.keys(packageFolders);
  return Object.entries(Object.values(targets)[0]).flatMap(([name, { runtime = {}, runtimeTargets = {} }]) => {
    const native = Object.keys(runtimeTargets).filter((file) =>
      [system, `${system}-${process.arch}`].includes(runtimeTargets[file].rid),
    );
    return [...Object.keys(runtime), ...native]
      .filter((file) => !file.endsWith('_._'))
      .map((file) => path.join(root, libraries[name].path, file));
  });
}
