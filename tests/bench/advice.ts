/**
 * Holds the advice beside two Roslyn analyzers on the same programs: `npx tsx tests/bench/advice.ts`.
 * It needs the .NET SDK, and gets the analyzers from NuGet. With `--differences` it lists the lines on which they disagree.
 */
import { type AdviceKind, advise } from '../engine';
import { readSamples } from '../findings/advice/samples';
import { listPrograms } from '../oracle/corpus';
import { NO_SDK, openSdk } from '../oracle/sdk';
import { analyze, peers, type Warning } from './advice/peers';

/** The peers' rules that aim at each kind. Their rules on naming and style are left out. */
const peerRules: Readonly<Record<AdviceKind, readonly string[]>> = {
  'blocking-in-async': ['VSTHRD103', 'VSTHRD002', 'AsyncFixer02'],
  'async-void': ['VSTHRD100', 'AsyncFixer03'],
  'async-lambda-as-action': ['VSTHRD101', 'AsyncFixer03'],
  'dropped-task': ['VSTHRD110', 'CS4014'],
  'startnew-async': ['AsyncFixer05', 'AsyncFixer06'],
  'task-outlives-using': ['AsyncFixer04'],
  'token-not-passed': [],
  'null-task': ['VSTHRD114'],
};
const allRules = [...new Set(Object.values(peerRules).flat())];

const samples = readSamples();
const programs = listPrograms().filter(({ name, files }) => /^(async|console)\//.test(name) && files.length === 1);

/** The lines that we and then each peer mark. A peer is credited with the compiler's own warning, which it leaves unsaid. */
function markedLines(text: string, warnings: readonly Warning[]): Set<number>[] {
  const theirs = peers.map(({ prefix }) => warnings.filter(({ rule }) => rule.startsWith(prefix) || rule === 'CS4014'));
  return [advise([{ name: 'Program.cs', text }]), ...theirs].map((marks) => new Set(marks.map(({ line }) => line)));
}

function printSamples(warnings: readonly Warning[][]): void {
  const totals = [0, 1, 2].map(() => ({ found: 0, alarms: 0 }));
  let mistakeCount = 0;
  const cell = ({ found, alarms }: (typeof totals)[number]): string => `${found} found, ${alarms} false`;
  console.log(
    `| Kind | Mistakes | Await Lab | ${peers.map(({ name, version }) => `${name} ${version}`).join(' | ')} |`,
  );
  console.log('| --- | --- | --- | --- | --- |');
  for (const [sample, { kind, marked, text }] of samples.entries()) {
    const mistakes = marked.split('\n').flatMap((line, index) => (line.includes('[|') ? [index + 1] : []));
    const relevant = warnings[sample].filter(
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

function printCorpus(allWarnings: readonly Warning[][]): void {
  const counts = { both: 0, ours: 0, theirs: 0 };
  for (const [index, { name, files }] of programs.entries()) {
    const [{ text }] = files;
    const warnings = allWarnings[index];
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
const texts = [...samples.map(({ text }) => text), ...programs.map(({ files }) => files[0].text)];
const warnings = analyze(sdk, texts, allRules);
printSamples(warnings);
printCorpus(warnings.slice(samples.length));
