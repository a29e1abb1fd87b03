import { expect, test } from 'vitest';
import { noProgress, type Progress } from '../../src/course/progress';
import { openAddress } from '../../src/workbench/playground/address';
import { glimpseOf, listDrafts, withDraft } from '../../src/workbench/playground/drafts';
import { writeLink } from '../../src/workbench/playground/link';
import { newProgram, type Program, settingsOf } from '../../src/workbench/playground/program';

const example: Program = { name: 'hop.cs', code: '// Hops.\nHop();\n', settings: { host: 'wpf', cores: 2 } };
const examples = [{ ...example, id: 'reading/hop', title: 'hop' }];

function draftsIn(records: Record<string, Progress>) {
  const store = {
    keys: () => Object.keys(records),
    read: (key: string) => ({ progress: records[key], problem: null }),
  };
  return listDrafts(store, 'p.');
}

const drafts = draftsIn({
  'p.older': withDraft({ ...noProgress, code: 'Old();' }, newProgram, 1),
  'p.newer': withDraft({ ...noProgress, code: '// Hops.\nSkip();\n' }, example, 2),
});

test('no fragment opens the latest draft, or else the first example', () => {
  expect(openAddress('', examples, drafts)).toEqual({ id: 'newer', origin: 'draft', program: example });
  expect(openAddress('', examples, [])).toMatchObject({ origin: 'example', program: example });
  expect(openAddress('draft=older', examples, drafts)).toMatchObject({ id: 'older', program: newProgram });
});

test('a link, an example and a new program each get a place of their own', () => {
  const fragments = [writeLink(example), writeLink(example), 'example=reading/hop', 'new'];
  const opened = fragments.map((fragment) => openAddress(fragment, examples, drafts));
  expect(opened).toMatchObject([example, example, example, newProgram].map((program) => ({ program })));
  const ids = [...opened, ...drafts].map((each) => 'id' in each && each.id);
  expect(new Set(ids).size).toBe(6);
});

test.each([
  ['example=reading/gone', 'no example “reading/gone”'],
  ['draft=elsewhere', 'not saved in this browser'],
  ['v1=AAAA', 'cut short'],
  ['v7=AAAA', 'format 7'],
])('#%s is refused', (fragment, cause) => {
  expect(openAddress(fragment, examples, drafts)).toEqual({ cause: expect.stringContaining(cause) });
});

test('a draft whose name and settings are damaged still offers its code', () => {
  const draft = { name: '<b>', original: '', options: '{"host":"mars"}', changedAt: 0 };
  expect(draftsIn({ 'p.x': { ...noProgress, code: 'Mine();', draft } })).toMatchObject([
    { text: 'Mine();', program: { name: 'Program.cs', settings: { host: 'console', cores: 4 } } },
  ]);
});

test('a draft is known by the first line that the learner wrote', () => {
  expect(drafts.map(glimpseOf)).toEqual(['Skip();', 'Old();']);
});

test('settings keep only what their host takes', () => {
  const script = { clicks: [{ button: 1, atMs: 5 }], requests: { count: 2, apartMs: 3 } };
  expect(settingsOf({ ...script, stdin: '', schedule: 'u-0000' })).toEqual({ host: 'console', cores: 4 });
  expect(settingsOf({ ...script, host: 'unity' })).toEqual({ host: 'unity', cores: 4, clicks: script.clicks });
  expect(settingsOf({ ...script, host: 'aspnet' })).toEqual({ host: 'aspnet', cores: 4, requests: script.requests });
});
