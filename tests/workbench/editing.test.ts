import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesBetween } from '../../src/workbench/code/changes';
import { closingIndent, lineBreakAfter } from '../../src/workbench/code/indentation';
import { quickColours } from '../../src/workbench/code/quick-colours';
import { usingInsertion } from '../../src/workbench/code/using-insertion';

test('Enter keeps the indentation, and adds a step after a brace', () => {
  expect(['a', '  a;', '\tif (a) { '].map(lineBreakAfter)).toEqual(['\n', '\n  ', '\n\t    ']);
});

test('a closing brace lines up with its opening line, whatever strings and comments hold', () => {
  expect(closingIndent('class A\n{\n  void M() {\n      { }\n      Log("}", \'{\'); // {\n      ')).toBe('  ');
  expect(closingIndent('{ }\n  ')).toBeUndefined();
});

test.each([
  ['class A { }', 1, 'using X;\n\n'],
  ['// note\nusing System;\nusing static System.Math;\n\nclass A { }', 4, 'using X;\n'],
  ['using System;\nusing var file = Open();\nusing Late;', 2, 'using X;\n'],
])('a using joins those of %j', (code, line, text) => expect(usingInsertion(code, 'X')).toEqual({ line, text }));

test('quick colours tell the kinds apart, and never change the text', () => {
  expect(quickColours('await F("//", 1); /* a\nb */ int')).toEqual([
    [
      ['await', 'async'],
      [' F(', 'plain'],
      ['"//"', 'literal'],
      [', ', 'plain'],
      ['1', 'literal'],
      ['); ', 'plain'],
      ['/* a', 'comment'],
    ],
    [
      ['b */', 'comment'],
      [' ', 'plain'],
      ['int', 'keyword'],
    ],
  ]);
  const text = fc.string({ unit: fc.constantFrom(...'a1 "\'\\/*$@\n😀') });
  const property = fc.property(text, (code) => {
    expect(quickColours(code).map((line) => line.map(([part]) => part).join(''))).toEqual(code.split('\n'));
  });
  fc.assert(property, { seed: 1 });
});

test('a comparison ignores indentation, and marks the words that changed', () => {
  const [mine, solution] = [
    ['{', 'var total = LoadTotal(region).Result;', '}'],
    ['  {', '// Why.', 'var total = await LoadTotal(region);', '  }'],
  ];
  const shown = changesBetween(mine, solution).map(({ kind, index, words }) => [
    kind,
    ...words.map(({ start, end }) => (kind === 'removed' ? mine : solution)[index].slice(start, end)),
  ]);
  expect(shown).toEqual([['same'], ['removed', '.Result'], ['added'], ['added', 'await'], ['same']]);
});

test('a comparison holds every line of the solution, in order, even against a huge answer', () => {
  const huge = Array.from({ length: 3000 }, (_, index) => `line ${index}`);
  const rows = changesBetween(huge, ['a', 'line 7', 'b']);
  expect(rows.filter(({ kind }) => kind !== 'removed').map(({ index }) => index)).toEqual([0, 1, 2]);
  expect(rows.filter(({ kind }) => kind !== 'added')).toHaveLength(3000);
});
