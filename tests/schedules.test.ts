import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { learnerFileNames } from '../src/engine/run-result';
import { runSchedule } from '../src/explorer';
import { findingsOf } from '../src/findings';
import { explore, prepare } from './engine';

const folder = new URL('programs/schedules/', import.meta.url);

const distinct = (values) => [...new Set(values)].sort();

/**
 * Each `// expect:` line names a host and what exploring must find there, no more and no less: the `outcomes`, and
 * optionally what completed runs print, whether there is a data `race`, and the kinds of `findings`.
 * It may also set `cores`, `clicks` and `requests`.
 */
for (const name of readdirSync(folder).filter((file) => file.endsWith('.cs'))) {
  const text = readFileSync(new URL(name, folder), 'utf8');
  const files = [{ name, text }];
  const expectations = [...text.matchAll(/^\/\/ expect: (.*)$/gm)].map((match) => JSON.parse(match[1]));

  describe(name, () => {
    test.each(expectations)('on $host', ({ host, cores, clicks, requests, ...expected }) => {
      const options = { host, cores, clicks, requests };
      const { outcomes, exhaustive } = explore(files, options);
      const findings = distinct(outcomes.flatMap((ending) => ending.findings.map(({ kind }) => kind)));
      const completed = outcomes.filter(({ outcome }) => outcome === 'completed');
      expect({
        outcomes: distinct(outcomes.map(({ outcome }) => outcome)),
        prints: distinct(completed.map(({ stdout }) => stdout.trim())),
        race: findings.includes('data-race'),
        findings,
        exhaustive,
      }).toMatchObject({ exhaustive: true, ...expected });

      const { subject } = prepare(files, options);
      for (const { schedule, ...ending } of outcomes) {
        const { outcome, stdout, trace } = runSchedule(subject, schedule);
        expect({ outcome, stdout, findings: findingsOf(trace, learnerFileNames(files)) }).toEqual(ending);
      }
    });
  });
}
