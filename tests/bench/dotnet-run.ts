/** The peer of Run and Check: what a learner with the SDK waits for after an edit. */
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Sdk } from '../oracle/sdk';
import { inScratchFolder, pathOf, timeProcess } from './bundled';
import { median } from './row';

const warmUps = 3;
const rounds = 5;

export interface DotnetRun {
  readonly ms: number;
  /** What the first edition printed. */
  readonly output: string;
}

const program = readFileSync(pathOf('programs/orders.cs'), 'utf8');

/** The 60-line program, or its output, after an edit that shows in that output. */
export function edition(number: number, text = program): string {
  return text.replace(/(edition = "|Edition )\w+/, `$1${number}`);
}

/** The compiler server has a name of its own, so that it alone can be ended afterwards. */
function project(server: string): string {
  return `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <UseSharedCompilation>true</UseSharedCompilation>
    <SharedCompilationId>${server}</SharedCompilationId>
  </PropertyGroup>
</Project>
`;
}

export function timeDotnetRun(sdk: Sdk): DotnetRun {
  const server = randomUUID().slice(0, 18);
  return inScratchFolder((folder) => {
    writeFileSync(join(folder, 'Orders.csproj'), project(server));
    try {
      const runs = Array.from({ length: warmUps + rounds }, (_, number) => {
        writeFileSync(join(folder, 'Program.cs'), edition(number));
        const run = timeProcess('dotnet', ['run'], { cwd: folder });
        if (!run.result.includes(`Edition ${number}`)) throw new Error(`dotnet run missed the edit:\n${run.result}`);
        return run;
      });
      return { ms: median(runs.slice(warmUps).map(({ ms }) => ms)), output: runs[0].result };
    } finally {
      spawnSync('dotnet', [join(sdk.roslyn, 'VBCSCompiler.dll'), `-pipename:${server}`, '-shutdown']);
    }
  });
}
