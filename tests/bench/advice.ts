/**
 * Holds the advice beside two Roslyn analyzers on the same programs: `npx tsx tests/bench/advice.ts`.
 * It needs the .NET SDK, and gets the analyzers from NuGet. With `--differences` it lists the lines on which they disagree.
 */
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type AdviceKind, advise } from '../../src/engine';
import { readSamples } from '../findings/advice/samples';
import { listPrograms } from '../oracle/corpus';
import { DOTNET_ENV, NO_SDK, openSdk, type Sdk } from '../oracle/sdk';

const peers = [
  { name: 'Microsoft.VisualStudio.Threading.Analyzers', version: '18.12.1', prefix: 'VSTHRD' },
  { name: 'AsyncFixer', version: '2.1.0', prefix: 'AsyncFixer' },
];

/** The peers' rules that aim at each kind. Their rules on naming and style are left out. */
const peerRules: Readonly<Record<AdviceKind, readonly string[]>> = {
  'blocking-in-async': ['VSTHRD103', 'AsyncFixer02'],
  'async-void': ['VSTHRD100', 'AsyncFixer03'],
  'async-lambda-as-action': ['VSTHRD101', 'AsyncFixer03'],
  'dropped-task': ['VSTHRD110', 'CS4014'],
  'startnew-async': ['AsyncFixer05', 'AsyncFixer06'],
  'task-outlives-using': ['AsyncFixer04'],
  'token-not-passed': [],
  'null-task': ['VSTHRD114'],
};
const allRules = [...new Set(Object.values(peerRules).flat())];

const implicitUsings = ['', '.Collections.Generic', '.IO', '.Linq', '.Net.Http', '.Threading', '.Threading.Tasks'];

interface Warning {
  readonly rule: string;
  readonly line: number;
}

/** Gives a function that compiles one file with both analyzers. */
function preparePeers(sdk: Sdk, folder: string): (text: string, isProgram: boolean) => Warning[] {
  const write = (name: string, text: string): string => {
    fs.writeFileSync(path.join(folder, name), text);
    return path.join(folder, name);
  };
  const packages = path.join(folder, 'packages');
  const items = peers.map(({ name, version }) => `<PackageReference Include="${name}" Version="${version}" />`);
  const settings = '<TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit>';
  const project = `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${settings}</PropertyGroup><ItemGroup>${items.join('')}</ItemGroup></Project>`;
  const restore = ['restore', write('Peers.csproj', project), '--packages', packages, '--disable-build-servers'];
  execFileSync('dotnet', restore, { env: DOTNET_ENV });
  const dlls = (root: string): string[] =>
    fs
      .readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.dll'))
      .map((file) => path.join(root, file));
  const analyzers = dlls(packages).filter(
    (file) => path.basename(path.dirname(file)) === 'cs' && !/CodeFixes/.test(file),
  );
  const severities = allRules.map((rule) => `dotnet_diagnostic.${rule}.severity = warning`);
  const common = [
    ...dlls(sdk.references).map((file) => `-r:${file}`),
    ...analyzers.map((file) => `-analyzer:${file}`),
    `-analyzerconfig:${write('rules.globalconfig', ['is_global = true', ...severities].join('\n'))}`,
    `-out:${path.join(folder, 'Program.dll')}`,
    write('Usings.cs', implicitUsings.map((name) => `global using System${name};`).join('\n')),
  ];
  const csc = path.join(sdk.references, '../../../../../sdk', sdk.version, 'Roslyn/bincore/csc.dll');
  // A compiler server of its own saves a second a file, and leaves soon after the last.
  const server = [`-shared:${path.basename(folder)}`, '-keepalive:10'];
  return (text, isProgram) => {
    const args = [
      csc,
      '-nologo',
      ...server,
      `-t:${isProgram ? 'exe' : 'library'}`,
      ...common,
      write('Program.cs', text),
    ];
    const { status, stdout } = spawnSync('dotnet', args, { encoding: 'utf8', env: DOTNET_ENV });
    if (status !== 0 || /\b(CS8032|CS9057|AD0001)\b/.test(stdout))
      throw new Error(`The analyzers did not run:\n${stdout}`);
    const found = [...stdout.matchAll(/Program\.cs\((\d+),\d+\): warning (\w+)/g)];
    return found.map(([, line, rule]) => ({ rule, line: Number(line) })).filter(({ rule }) => allRules.includes(rule));
  };
}

/** The lines that we and then each peer mark. A peer is credited with the compiler's own warning, which it leaves unsaid. */
function markedLines(text: string, warnings: readonly Warning[]): Set<number>[] {
  const theirs = peers.map(({ prefix }) => warnings.filter(({ rule }) => rule.startsWith(prefix) || rule === 'CS4014'));
  return [advise([{ name: 'Program.cs', text }]), ...theirs].map((marks) => new Set(marks.map(({ line }) => line)));
}

function printSamples(analyze: ReturnType<typeof preparePeers>): void {
  const totals = [0, 1, 2].map(() => ({ found: 0, alarms: 0 }));
  let mistakeCount = 0;
  const cell = ({ found, alarms }: (typeof totals)[number]): string => `${found} found, ${alarms} false`;
  console.log(
    `| Kind | Mistakes | Await Lab | ${peers.map(({ name, version }) => `${name} ${version}`).join(' | ')} |`,
  );
  console.log('| --- | --- | --- | --- | --- |');
  for (const { kind, marked, text } of readSamples()) {
    const mistakes = marked.split('\n').flatMap((line, index) => (line.includes('[|') ? [index + 1] : []));
    const relevant = analyze(text, false).filter(
      ({ rule, line }) => mistakes.includes(line) || peerRules[kind as AdviceKind].includes(rule),
    );
    const scores = markedLines(text, relevant).map((lines, tool) => {
      const found = mistakes.filter((line) => lines.has(line)).length;
      totals[tool].found += found;
      totals[tool].alarms += lines.size - found;
      return { found, alarms: lines.size - found };
    });
    mistakeCount += mistakes.length;
    console.log(`| \`${kind}\` | ${mistakes.length} | ${scores.map(cell).join(' | ')} |`);
  }
  console.log(`| All | ${mistakeCount} | ${totals.map(cell).join(' | ')} |`);
}

function printCorpus(analyze: ReturnType<typeof preparePeers>): void {
  const programs = listPrograms().filter(({ name, files }) => /^(async|console)\//.test(name) && files.length === 1);
  const counts = { both: 0, ours: 0, theirs: 0 };
  for (const { name, files } of programs) {
    const [{ text }] = files;
    const warnings = analyze(text, true);
    const [ours, ...others] = markedLines(text, warnings);
    const theirs = new Set(others.flatMap((lines) => [...lines]));
    for (const line of new Set([...ours, ...theirs])) {
      const who = !theirs.has(line) ? 'ours' : ours.has(line) ? 'both' : 'theirs';
      counts[who]++;
      if (who === 'both' || !process.argv.includes('--differences')) continue;
      const rules = warnings.filter((warning) => warning.line === line).map(({ rule }) => rule);
      console.error(`${name}:${line} ${rules.join() || 'ours'}: ${text.split('\n')[line - 1].trim()}`);
    }
  }
  console.log(
    `\nIn ${programs.length} recorded programs that were not written for the advice, ${counts.both} lines are marked by both Await Lab and a peer, ${counts.ours} by Await Lab alone and ${counts.theirs} by a peer alone.`,
  );
}

const sdk = openSdk();
if (!sdk) throw new Error(NO_SDK);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'advice-'));
try {
  const analyze = preparePeers(sdk, folder);
  printSamples(analyze);
  printCorpus(analyze);
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
