import { expect, test } from 'vitest';
import { enrol } from '../../src/course/gradebook/learners';
import { readRoster } from '../../src/course/gradebook/roster';
import { bytesOf, collectFiles, handIn, told } from './fixture';

const read = (content) => readRoster(bytesOf(content));
const plain = 'Name,ID\nZoë Šimek,007\nBo Lind,8\n';

test.for([
  ['plain', plain],
  ['with a byte order mark', `\ufeff${plain}`],
  ['as UTF-16 with tabs', Buffer.from(`\ufeff${plain.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['as Windows-1252', Buffer.from(plain.replace('Š', '\x8a'), 'latin1')],
  ['with semicolons', `sep=;\r${plain.replaceAll(',', ';').replaceAll('\n', '\r')}`],
  [
    'under a title, with blank rows',
    'Student,\nSpring 2026, group A\n\nNAME,id\n,\nZoë Šimek,007\n\nBo Lind,8\nTotal,2',
  ],
  ['with spaces and formulas for ids', ' Student ID , Full name \n"=""007""", "Zoë Šimek"\n8 , Bo  Lind'],
  ['with a rule, and an id as a decimal', 'Name,ID\n-----,--\nZoë Šimek,007\nBo Lind,8.0'],
  ['with a learner twice', `${plain}Name,ID\nBo Lind,8\n`],
  [
    'from Moodle',
    '"First name","Last name","ID number",Institution,"Email address"\nZoë,Šimek,007,,z@x.test\nBo,Lind,8,,b@x.test',
  ],
  ['in German', 'Name;Vorname;Matrikelnummer\nŠimek;Zoë;007\nLind;Bo;8'],
])('a roster %s', ([, content]) => {
  expect(read(content).map(({ name, id }) => [name, id])).toEqual([
    ['Zoë Šimek', '007'],
    ['Bo Lind', '8'],
  ]);
});

const canvas = `Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (311),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,5.00,(read only)
"Šimek, Zoë",4711,007,zsimek,A,,
"Lind, Bo",4712,8,blind,B,,
"Chen, Wei",4713,9,wchen,B,,
"Chen, Wei",4714,10,wchen2,B,,
`;

test('a roster from Canvas, and a bare list of names', () => {
  expect(read(canvas)).toHaveLength(4);
  expect(read(canvas)[0]).toMatchObject({
    name: 'Šimek, Zoë',
    canvasId: '4711',
    number: '007',
    login: 'zsimek',
    section: 'A',
  });
  expect(read('Name\nLind, Bo\nAda\n').map(({ name }) => name)).toEqual(['Lind, Bo', 'Ada']);
});

test.for([
  ['\n', /is empty/],
  ['PK\x03\x04', /workbook/],
  ['Bo Lind,8', /No line of headings.*"Bo Lind,8"/],
  ['Name,ID\n\n', /no learner/],
  ['Name,ID\n\nLind, Bo,8', /Line 3 has more cells/],
  ['Name,ID\nAda,1\n"Bo,8\nCy,9', /Line 3 .*quotation mark/],
  ['Name,ID\nAda,1\nBo,01', /Lines 2 and 3 give one id/],
  ['Name,ID\nAda,1.23457E+11', /Line 2 .*rounded/],
] as const)('the roster %j is refused by its cause', ([content, cause]) => {
  expect(() => read(content)).toThrow(cause);
});

async function enrolled(files, roster?: string) {
  const { submissions } = await collectFiles(files);
  const enrolment = enrol(submissions, roster === undefined ? undefined : read(roster));
  expect(enrol(submissions.toReversed(), roster === undefined ? undefined : read(roster)).learners).toEqual(
    enrolment.learners,
  );
  return {
    ...enrolment,
    rows: enrolment.learners.map(({ name, submission }) => `${name}: ${submission?.path}`),
    kinds: enrolment.notices.map(({ kind, about }) => `${kind}: ${about}`).sort(),
  };
}

const later = { createdAt: '2026-03-02T00:00:00Z' };

test('of duplicates, the latest is graded and the others are reported', async () => {
  const { rows, kinds } = await enrolled({
    a: handIn('Bo Lind', '8'),
    b: handIn('LIND, bo', '08', {}, later),
    c: handIn('', '8'),
  });
  expect(rows).toEqual(['LIND, bo: b']);
  expect(kinds).toEqual(['duplicate: a', 'duplicate: c']);
});

test('one id under two names is kept apart, and the roster says whose it is', async () => {
  const files = { a: handIn('Bo Lind', '8'), b: handIn('Cy', '8', {}, later) };
  expect(await enrolled(files)).toMatchObject({ rows: ['Bo Lind: a', 'Cy: b'], kinds: ['identity: a', 'identity: b'] });
  const { rows, learners } = await enrolled(files, plain);
  expect(rows).toEqual(['Zoë Šimek: undefined', 'Bo Lind: a', 'Cy: b']);
  expect(learners[2].isDisputed).toBe(true);
});

test('learners are found by any id or by name, and those on one side only are listed', async () => {
  const files = { a: handIn('zoe simek'), b: handIn('Wei Chen', 'WCHEN2'), c: handIn('Ada', '99'), d: handIn('', '9') };
  expect(await enrolled(files, canvas)).toMatchObject({
    rows: ['Šimek, Zoë: a', 'Lind, Bo: undefined', 'Chen, Wei: d', 'Chen, Wei: b', 'Ada: c'],
    kinds: ['no-hand-in: Lind, Bo (8)', 'not-on-roster: c'],
  });
});

test('a name that two learners share is not guessed at, and a loose match is noted', async () => {
  const enrolment = await enrolled(
    { a: handIn('Wei Chen'), b: handIn('Bosse', '8'), c: handIn('Zoë Šimek', '70') },
    canvas,
  );
  expect(enrolment.rows).toEqual([
    'Šimek, Zoë: c',
    'Lind, Bo: b',
    'Chen, Wei: undefined',
    'Chen, Wei: undefined',
    'Wei Chen: a',
  ]);
  expect(told(enrolment).join('\n')).toMatch(/a: .*any of several.*\nc: .*by name alone.*\nb: .*by id alone/);
});

test.for([
  ['Canvas', 'simekzoe_4711_9001_x.json', 'lindbo_4712_9002_x.json'],
  ['Moodle', 'Zoë Šimek_1_assignsubmission_file/x.json', 'Bo Lind_2_assignsubmission_file/x.json'],
])('the sender in %s outweighs a name that was typed', async ([, zoe, bo]) => {
  const files = { [zoe]: handIn('Zoë Šimek', '007'), [bo]: handIn('Zoë Šimek', '007', {}, later) };
  const enrolment = await enrolled(files, canvas);
  expect(enrolment.rows.slice(0, 2)).toEqual([`Šimek, Zoë: ${zoe}`, `Lind, Bo: ${bo}`]);
  expect(told(enrolment)).toContainEqual(expect.stringMatching(/the LMS has it from Lind, Bo/));
  expect((await enrolled(files)).rows).toHaveLength(2);
});
