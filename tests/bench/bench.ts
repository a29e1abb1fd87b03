/** `npm run bench [-- NAME...]` measures each row beside its peer, and prints Markdown for docs/performance.md. */
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { NO_SDK, openSdk } from '../oracle/sdk';
import { benchAwaits } from './awaits';
import { pathOf } from './bundled';
import { benchExploration } from './coyote';
import { type DotnetRun, timeDotnetRun } from './dotnet-run';
import { type Row, table } from './row';
import { benchComputation } from './vm';
import { benchCheck, benchCommand, benchEdit } from './waiting';

const sdk = openSdk();
let dotnetRun: DotnetRun | undefined;

function peer(): DotnetRun | undefined {
  dotnetRun ??= sdk && timeDotnetRun(sdk);
  return dotnetRun;
}

const benches: Readonly<Record<string, () => Row | Row[] | Promise<Row[]>>> = {
  edit: () => benchEdit(peer()),
  run: () => benchCommand(peer()),
  check: () => benchCheck(peer()),
  exploration: () => benchExploration(sdk !== undefined),
  computation: benchComputation,
  awaits: benchAwaits,
  downloads: async () => (await import('./downloads')).benchDownloads(),
};

/** Scripts in this folder that print tables of their own. They run only when named. */
const others = ['gradebook', 'limits', 'stepping', 'timeline'];

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benches);
const names = [...Object.keys(benches), ...others];
const unknown = asked.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Give none for the main table, or some of: ${names.join(', ')}.`);
  process.exit(2);
}

const [load] = os.loadavg();
const rows: Row[] = [];
for (const name of asked.filter((each) => each in benches)) {
  console.error(`Measuring ${name}…`);
  rows.push(...[await benches[name]()].flat());
}

if (rows.length > 0) {
  const verdictOf = ({ holds }: Row): string => (holds === undefined ? 'no peer' : holds ? 'yes' : '**no**');
  const cells = rows.map((row) => [row.work, row.reach, row.measured, verdictOf(row)]);
  console.log(`\n${table(['Work', 'Reach', 'Result', 'Holds'], cells)}`);
  for (const { details } of rows) if (details) console.log(`\n${details}`);
  if (rows.some(({ holds }) => holds === undefined)) console.log(`\n${NO_SDK}`);
  if (rows.some(({ holds }) => holds === false)) process.exitCode = 1;
}

for (const name of asked.filter((each) => others.includes(each))) {
  console.log(`\n### ${name}\n`);
  const { status } = spawnSync(process.execPath, [...process.execArgv, pathOf(`${name}.ts`)], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}

const cores = os.availableParallelism();
const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`;
const software = [os.type(), `Node ${process.versions.node}`, ...(sdk ? [`.NET SDK ${sdk.version}`] : [])];
console.log(`\nMeasured on ${cores} cores of ${os.cpus()[0].model.trim()} with ${memory}: ${software.join(', ')}.`);
if (load > cores) console.log(`The machine was busy (load ${load.toFixed(1)}), which distorts times and ratios.`);
