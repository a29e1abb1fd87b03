import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { maxInputBytes } from '../../src/cli/input';
import { maxLambdaBindings } from '../../src/compiler/binding/bind-program';
import { maxAncestors } from '../../src/compiler/declarations/base-types';
import { maxWalks } from '../../src/compiler/flow/flow-pass';
import { maxTypeSize } from '../../src/compiler/symbols/types';
import { maxNestingDepth, maxSourceLength } from '../../src/compiler/syntax/limits';
import { maxInnerZipBytes, maxZipDepth } from '../../src/course/gradebook/collect';
import { maxAnswerLength, maxHandInBytes } from '../../src/course/gradebook/read-hand-in';
import { maxRosterBytes } from '../../src/course/gradebook/roster';
import { maxRunaways } from '../../src/explorer';
import { maxCores, scriptLimits } from '../../src/runtime/hosts/script';
import { runtimeLimits } from '../../src/runtime/limits';
import { mostEntries } from '../../src/timeline/log';
import { defaultLimits, maxGenericDepth, maxInstantiations } from '../../src/vm/limits';
import { linkLimits } from '../../src/workbench/playground/link';
import { maxFileBytes } from '../../src/workbench/progress/progress-file';

// biome-ignore format: a line for each table, in its order
const tables = {
  Compiling: [maxSourceLength, maxNestingDepth, maxAncestors, maxTypeSize, maxLambdaBindings, maxWalks],
  Running: [...Object.values(defaultLimits), maxGenericDepth, maxInstantiations, ...Object.values(runtimeLimits).map(({ most }) => most)],
  'Repeating a run': [maxRunaways, mostEntries],
  'Files and links': [
    maxInputBytes, ...Object.values(linkLimits), maxFileBytes, maxHandInBytes, maxAnswerLength, maxRosterBytes,
    maxInnerZipBytes, maxZipDepth, maxCores, scriptLimits.clicks, scriptLimits.requests,
  ],
};

const sections = readFileSync('docs/limits.md', 'utf8').split('\n## ');

test.each(Object.entries(tables))('the manual gives the limits of the code under "%s"', (heading, limits) => {
  const section = sections.find((text) => text.startsWith(`${heading}\n`)) ?? '';
  const stated = [...section.matchAll(/\| ([\d,]+) +\|$/gm)].map(([, value]) => Number(value.replaceAll(',', '')));
  expect(stated).toEqual(limits);
});
