/** Unzips downloads, runs each with `dotnet run`, and compares that with the simulator and with what the page said. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { showcase } from '../../src/site/playground/showcase';
import { type Program, settingsOf } from '../../src/workbench/playground/program';
import { projectOf } from '../../src/workbench/playground/project';
import { explore, portabilityOf } from '../engine';
import { DOTNET_ENV } from '../oracle/sdk';

const withInput: Program = {
  name: '2-input.cs',
  code: 'string? name = Console.ReadLine();\nawait Task.Yield();\nConsole.WriteLine($"Héllo, {name.ToUpper()}");\nreturn 3;\n',
  settings: { host: 'console', cores: 4, stdin: 'Ada\n' },
};

/** Without `--all`, one that must run and one that must not build. `two-locks` could hang, as it is meant to. */
const wanted = (name: string): boolean =>
  process.argv.includes('--all') ? name !== 'two-locks' : name === 'two-buttons';
const showpieces = showcase
  .filter(({ name }) => wanted(name))
  .map(({ name }) => ({
    name: `${name}.cs`,
    code: fs.readFileSync(new URL(`../../src/site/playground/showcase/${name}.cs`, import.meta.url), 'utf8'),
    settings: settingsOf({}),
  }));

function prove(program: Program, scratch: string): string {
  const { zip, fileName } = projectOf(program, []);
  for (const [name, bytes] of Object.entries(unzipSync(zip))) {
    fs.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
    fs.writeFileSync(path.join(scratch, name), bytes);
  }
  const cwd = path.join(scratch, path.basename(fileName, '.zip'));
  const inputFile = path.join(cwd, 'input.txt');
  const real = spawnSync('dotnet', ['run', '--disable-build-servers'], {
    cwd,
    env: {
      ...DOTNET_ENV,
      DOTNET_NOLOGO: '1',
      DOTNET_CLI_TELEMETRY_OPTOUT: '1',
      DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
    },
    input: fs.existsSync(inputFile) ? fs.readFileSync(inputFile) : '',
    encoding: 'utf8',
    timeout: 180_000,
  });
  const file = { name: program.name, text: program.code };
  const [note] = portabilityOf(file);
  if (note?.kind === 'missing') {
    assert.match(real.stdout, new RegExp(`Program\\.cs\\(${note.line},\\d+\\): error CS`));
    return `fails to build at line ${note.line}, as the page says`;
  }
  const outputs = explore([file], program.settings).outcomes.map(({ stdout }) => stdout);
  assert.ok(outputs.includes(real.stdout), `${program.name} printed:\n${real.stdout}${real.stderr}`);
  assert.equal(real.status, program === withInput ? 3 : 0);
  return 'builds, and prints what the simulator does';
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'await-lab-download-'));
try {
  for (const program of [withInput, ...showpieces]) console.log(`${program.name}: ${prove(program, scratch)}`);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
