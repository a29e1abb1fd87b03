/** How time and memory grow with the number of unfinished tasks. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectOutput, inScratchFolder, timeCommand, timeRuns } from './bundled';
import { inMs, median, type Row, times, whole } from './row';

const [few, many] = [10_000, 100_000];
const rounds = 5;

/** Ends the process's output with a line that gives its peak resident memory, in units of 1,024 bytes. */
const reportPeak = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

const programOf = (count: number): string => `
var tasks = new List<Task<int>>();
for (int i = 0; i < ${count}; i++) tasks.Add(EchoAsync(i));
long sum = 0;
foreach (int n in await Task.WhenAll(tasks)) sum += n;
Console.WriteLine(sum);

static async Task<int> EchoAsync(int n) { await Task.Delay(100); return n; }`;

const sumBelow = (count: number): string => String((count * (count - 1)) / 2);

function medianMs(count: number): number {
  const runs = timeRuns(Array(rounds).fill(programOf(count)));
  for (const { result } of runs) expectOutput(result, sumBelow(count));
  return median(runs.map(({ ms }) => ms));
}

function peakMegabytes(count: number): number {
  return inScratchFolder((folder) => {
    const file = join(folder, 'Program.cs');
    writeFileSync(file, programOf(count));
    const [sum, peak] = timeCommand(['run', file], ['--import', reportPeak]).result.split('\n');
    expectOutput(sum, sumBelow(count));
    return (Number(peak) * 1024) / 1e6;
  });
}

export function benchAwaits(): Row {
  const [short, long, megabytes] = [medianMs(few), medianMs(many), peakMegabytes(many)];
  return {
    work: `${whole(many)} concurrent awaits`,
    reach: `at most 12 times the time of ${whole(few)}; under 300 MB`,
    measured: `${inMs(long)}, ${times(long / short)} ${inMs(short)}; ${whole(megabytes)} MB`,
    holds: long / short <= 12 && megabytes < 300,
  };
}
