/** One measurement, in a process of its own so that its peak memory is its own. It prints a `Measure` for each part. */
import { deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { collect } from '../../../src/course/gradebook/collect';
import { sourceOfBytes } from '../../../src/course/gradebook/source';
import { LinkError, readLink, wrap } from '../../../src/workbench/playground/link';
import { runaways } from '../../limits/runaways';
import { type Use, uses } from '../../limits/uses';
import { workloads } from '../../limits/workloads';

export interface Measure {
  readonly seconds: number;
  readonly megabytes: number;
  readonly ending: string;
}

export type Attempt =
  | { readonly kind: 'runaway'; readonly name: string; readonly use: Use }
  | { readonly kind: 'growth'; readonly name: string }
  | { readonly kind: 'zip' | 'link' };

async function measure(work: () => string | Promise<string>): Promise<Measure> {
  const before = process.cpuUsage();
  const ending = await work();
  const { user, system } = process.cpuUsage(before);
  return { seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1024, ending };
}

function named<Item extends { readonly name: string }>(items: readonly Item[], name: string): Item {
  const item = items.find((each) => each.name === name);
  if (!item) throw new Error(`There is no program "${name}".`);
  return item;
}

/** Three layers of 30 files around 7 MB, which come to 189 GB. */
function zipBomb(): Uint8Array {
  let bomb = zipSync({ 'a.json': new Uint8Array(7_000_000).fill(32) });
  for (let layer = 0; layer < 3; layer++)
    bomb = zipSync(Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`${index}.zip`, bomb])));
  return bomb;
}

function refusalOf(link: string): string {
  try {
    return `opened ${readLink(link).name}`;
  } catch (error) {
    if (error instanceof LinkError) return `refused: ${error.fault.kind}`;
    throw error;
  }
}

async function carryOut(attempt: Attempt): Promise<Measure[]> {
  switch (attempt.kind) {
    case 'runaway':
      return [await measure(() => uses[attempt.use](named(runaways, attempt.name)))];
    case 'growth': {
      const { size, code } = named(workloads, attempt.name);
      const at = (times: number) => measure(() => uses.run({ code: code(size * times) }));
      // A cold run would make the small size look slow, and hide what is quadratic.
      for (let round = 0; round < 3; round++) await at(1);
      return [await at(1), await at(10)];
    }
    case 'zip': {
      const sources = [sourceOfBytes('class.zip', zipBomb())];
      const rubric = { course: 'c', exercises: [], assignments: [] };
      return [await measure(async () => `refused: ${(await collect(sources, rubric)).notices.at(-1)?.message}`)];
    }
    case 'link': {
      const link = wrap(deflateRawSync(Buffer.alloc(20_000_000, ' ')));
      return [await measure(() => refusalOf(link))];
    }
  }
}

console.log(JSON.stringify(await carryOut(JSON.parse(process.argv[2]))));
