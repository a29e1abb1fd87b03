/** Each file in correct/ is right, although it looks like one of the mistakes. `// on wpf` gives its host. */
import fs from 'node:fs';
import { expect, test } from 'vitest';
import type { HostName } from '../../src/runtime/hosts/host-name';
import { advise, explore } from '../engine';

const folder = new URL('correct/', import.meta.url);

test.each(fs.readdirSync(folder))('%s gets no finding and no advice', (name) => {
  const files = [{ name, text: fs.readFileSync(new URL(name, folder), 'utf8') }];
  const host = /^\/\/ on (\w+)/.exec(files[0].text)?.[1] as HostName | undefined;
  const { outcomes } = explore(files, { host, maxSchedules: 10 });
  expect([...new Set(outcomes.map(({ outcome }) => outcome))]).toEqual(['completed']);
  expect(outcomes.flatMap(({ findings }) => findings.map(({ message }) => message))).toEqual([]);
  expect(advise(files)).toEqual([]);
});
