import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { handInFileName } from '../../src/course/gradebook/hand-in';
import { readHandIn } from '../../src/course/gradebook/read-hand-in';
import { senderOf } from '../../src/course/gradebook/sender';
import { writeProgressFile } from '../../src/workbench/progress/progress-file';
import { bytesOf, classRubric, collectFiles, handIn, right, told } from './fixture';

const zip = (files, level = 6) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])), { level });
const names = ({ submissions }) => submissions.map(({ learner }) => learner.name);
const ada = handIn('Ada');

/** Changes a field of the first entry in a ZIP's directory. */
function patched(bytes, offset, value) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(value, copy.indexOf('PK\x01\x02', 0, 'latin1') + offset);
  return copy;
}

test('a hand-in of version 1 opens', () => {
  const { handIn, spoiled } = readHandIn(readFileSync('tests/stored/hand-in-1.json'), 'tiny');
  expect(handIn.learner).toEqual({ name: 'Zoë Example', id: '007' });
  expect(handIn.createdAt).toBe('2026-03-01T12:00:00.000Z');
  expect(Object.fromEntries(handIn.answers)).toEqual({
    'waiting/double': right,
    'waiting/guess': { prediction: ['a', 'b'] },
    'waiting/race': { moves: [1] },
  });
  expect(spoiled.size).toBe(0);
});

test('a hand-in is ASCII, and reads the same when saved again as UTF-16 or with a mark', async () => {
  const text = handIn('Zoë 王', '', { 'waiting/double': { code: '// é\r\n' } });
  expect(text).toMatch(/^[\n -~]+$/);
  const { submissions } = await collectFiles({
    a: Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    b: `\ufeff${text}`,
  });
  expect(submissions.map(({ learner, answers }) => [learner.name, answers.get('waiting/double')])).toEqual(
    Array(2).fill(['Zoë 王', { code: '// é\r\n' }]),
  );
  expect(handInFileName({ course: 'tiny', learner: { name: '../Zoë <b>', id: '7' } })).toBe(
    'tiny-hand-in-zoë-b-7.json',
  );
});

test.for([
  ['empty', '', /is empty/],
  ['cut short', ada.slice(0, 120), /cut short/],
  ['code', 'class A {}', /not a hand-in/],
  ['other JSON', '[1]', /not a hand-in/],
  ['a progress export', writeProgressFile({ course: 'tiny', records: [] }, new Date(0)), /progress export/],
  ['of another course', handIn('Bo', '', {}, { course: 'big' }), /course "big"/],
  ['of a later format', ada.replace('"version": 1', '"version": 2'), /version 2/],
  ['nameless', handIn(' ', ''), /neither a name nor an id/],
  ['undated', handIn('Bo', '', {}, { createdAt: 'soon' }), /"createdAt"/],
  ['oversized', new Uint8Array(9_000_000), /too large: 9 MB/],
  ['a cut ZIP', zip({ 'a.json': ada }).subarray(0, 200), /ZIP is damaged or cut short/],
  ['an empty ZIP', zip({}), /holds no hand-in/],
] as const)('a file that is %s is reported by name, and the next is read', async ([, content, cause]) => {
  const found = await collectFiles({ bad: content, good: ada });
  expect(names(found)).toEqual(['Ada']);
  expect(found.notices).toMatchObject([{ about: 'bad', message: expect.stringMatching(cause) }]);
});

test('a bad answer, or one to an exercise that has gone, costs only itself', async () => {
  const answers = {
    'waiting/double': { code: 'x'.repeat(200_001) },
    'waiting/race': { moves: 'all' },
    'old/one': right,
  };
  const { submissions } = await collectFiles({
    a: handIn('Ada', '', { ...answers, 'waiting/guess': { prediction: [] } }),
  });
  expect([...submissions[0].answers.keys()]).toEqual(['waiting/guess']);
  expect(told(submissions[0])).toEqual([
    expect.stringMatching(/^a: The answer to waiting\/double is too large/),
    expect.stringMatching(/^a: The answer to waiting\/race is damaged/),
    expect.stringMatching(/^a: The course no longer has old\/one/),
  ]);
});

test('nested ZIPs are opened, and litter is passed over', async () => {
  const found = await collectFiles({
    'all.zip': zip({
      './a.json': ada,
      '__MACOSX/._a.json': 'litter',
      'sub\\.DS_Store': 'litter',
      'bö.zip': zip({ 'Program.cs': 'class A {}', 'in/b.json': handIn('Bo') }, 0),
      'cy.zip': zip({ 'Program.cs': 'class A {}', 'Other.cs': 'class B {}' }),
      'essay.docx': zip({ 'word/document.xml': '<a/>' }),
    }),
  });
  expect(found.submissions.map(({ path }) => path)).toEqual(['all.zip/./a.json', 'all.zip/bö.zip/in/b.json']);
  expect(told(found)).toEqual([
    'all.zip/cy.zip: This ZIP holds no hand-in.',
    expect.stringMatching(/^all.zip\/essay.docx: It is not a hand-in/),
  ]);
});

test('a ZIP that would inflate without end is reported by name, and its neighbours are read', async () => {
  const big = zip({ 'big.json': new Uint8Array(9_000_000) });
  const many = (content, ending) =>
    zip(Object.fromEntries(Array.from({ length: 30 }, (_, n) => [n + ending, content])));
  const found = await collectFiles({
    'all.zip': zip({
      'honest.zip': big,
      'lying.zip': patched(big, 24, 1000),
      'shared.zip': patched(big, 20, 1_000_000),
      'layers.zip': many(many(many(new Uint8Array(20_000), '.json'), '.zip'), '.zip'),
      'deep.zip': Array.from({ length: 6 }).reduce((inner) => zip({ 'z.zip': inner }), ada),
      'a.json': ada,
    }),
  });
  expect(names(found)).toEqual(['Ada']);
  expect(told(found)).toEqual([
    expect.stringMatching(/^all.zip\/honest.zip\/big.json: It is too large/),
    expect.stringMatching(/^all.zip\/lying.zip\/big.json: It inflates to more than its ZIP says/),
    expect.stringMatching(/^all.zip\/shared.zip: This ZIP is damaged/),
    // Once for each layer, as its allowance runs out.
    ...Array(3).fill(expect.stringMatching(/^all.zip\/layers.zip\/.*: It inflates to far more/)),
    expect.stringMatching(/^all.zip\/deep.zip\/.*: It is a ZIP inside 4 others/),
  ]);
});

test('a locked entry says so', async () => {
  const found = await collectFiles({ z: patched(zip({ a: ada, b: handIn('Bo') }, 0), 8, 1) });
  expect([names(found), told(found)]).toEqual([['Bo'], [expect.stringMatching(/^z\/a: .*password/)]]);
});

test('a changed byte in a ZIP never changes an answer unnoticed', async () => {
  const rubric = classRubric();
  const archives = [zip({ 'a.json': ada }, 0), zip({ 'a.json': ada })];
  const change = fc.tuple(fc.constantFrom(...archives), fc.nat(), fc.integer({ min: 1, max: 255 }));
  const holds = async ([archive, at, bits]) => {
    const bytes = archive.slice();
    bytes[at % bytes.length] ^= bits;
    const { submissions, notices } = await collectFiles({ z: bytes }, rubric);
    if (notices.length === 0) expect(submissions.map(({ answers }) => answers.get('waiting/double'))).toEqual([right]);
    else expect(submissions).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(change, holds), { seed: 1, numRuns: 300 });
});

test.for([
  ['submissions.zip/lovelaceada_4711_90210_tiny-hand-in.json', { lms: 'canvas', id: '4711' }],
  ['got/lovelaceada_LATE_4711_90210_work.zip/bo_1_222_x.json', { lms: 'canvas', id: '4711' }],
  ['cs.zip/Ada Lovelace_52_assignsubmission_file_/bo_1_222_x.json', { lms: 'moodle', name: 'Ada Lovelace' }],
  ['Ada Lovelace_52_assignsubmission_file_x.json', { lms: 'moodle', name: 'Ada Lovelace' }],
  ['cs_101_2026_fall/ada.json', undefined],
  ['cs_101_2026_fall.zip/ada.json', undefined],
  ['got/cs_101_2026_fall.zip/lovelaceada_4711_90210_x.json', { lms: 'canvas', id: '4711' }],
  ['handin_2026_0301_ada.json', undefined],
] as const)('the sender of %s', ([path, sender]) => {
  expect(senderOf(path)).toEqual(sender);
});
