import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { referencePage } from '../../scripts/reference-page';
import { createLibrary } from '../../src/library';

const page = referencePage(createLibrary());

test('docs/supported.md is up to date', () => {
  const committed = readFileSync(new URL('../../docs/supported.md', import.meta.url), 'utf8');
  expect(committed === page, 'run `npm run reference`').toBe(true);
});

test('the page lists public members, and no internal ones', () => {
  expect(page).toMatch(/^\| `Stopwatch` \|.*`Restart`/m);
  expect(page).not.toMatch(/Intrinsics|startedAt/);
});
