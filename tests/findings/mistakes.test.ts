/**
 * Each file in mistakes/ is a learner's bug. Its opening comments give the host (`on wpf`), the outcome where that is the
 * point (`ends limit`), and each finding's kind and lesson. `// <-` marks the lines of the first finding.
 */
import fs from 'node:fs';
import { expect, test } from 'vitest';
import type { HostName } from '../../src/runtime/hosts/host-name';
import { run } from '../engine';

const folder = new URL('mistakes/', import.meta.url);

test.each(fs.readdirSync(folder))('%s', (name) => {
  const text = fs.readFileSync(new URL(name, folder), 'utf8');
  const lines = text.split('\n');
  const header = lines.filter((line) => line.startsWith('// ')).map((line) => line.slice(3));
  const setting = (word: string) => header.find((line) => line.startsWith(`${word} `))?.split(' ')[1];
  const { outcome, findings } = run([{ name, text }], { host: setting('on') as HostName | undefined });

  expect(findings.map(({ kind, lesson }) => (lesson ? `${kind} ${lesson}` : kind))).toEqual(
    header.filter((line) => !/^(on|ends) /.test(line)),
  );
  if (setting('ends')) expect(outcome).toBe(setting('ends'));
  const [{ lines: found, remedy, message }] = findings;
  expect(found).toEqual(lines.flatMap((line, index) => (line.endsWith('// <-') ? [index + 1] : [])));
  for (const line of found) expect(message).toMatch(new RegExp(`\\bline ${line}\\b`));
  expect(remedy).toBeTruthy();
});
