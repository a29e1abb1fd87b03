import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DiagnosticBag } from '../../src/compiler/diagnostics/diagnostic-bag';

const file = { name: 'a.cs', text: 'one\r\ntwo\nthree' };
const at = (start: number) => ({ file, start, end: start + 1 });

describe('DiagnosticBag', () => {
  it('sorts by position, fills in arguments and drops repeats', () => {
    const bag = new DiagnosticBag();
    for (const start of [10, 5, 10]) bag.report('CS1003_declarator', at(start));
    bag.report('CS1004', at(0), '{1}');
    expect(bag.toDiagnostics()).toMatchObject([
      { code: 'CS1004', line: 1, column: 1, message: "Duplicate '{1}' modifier" },
      { code: 'CS1003', line: 2, column: 1 },
      { code: 'CS1003', line: 3, column: 2 },
    ]);
  });

  it('lets a pragma silence warnings, but not errors', () => {
    const bag = new DiagnosticBag();
    bag.addPragma({ file, offset: 2, disables: true, codes: [] });
    bag.addPragma({ file, offset: 8, disables: false, codes: ['CS0642'] });
    for (const start of [0, 5, 9]) bag.report('CS0642', at(start));
    bag.report('CS1002', at(6));
    expect(bag.toDiagnostics().map(({ code, line }) => `${code} ${line}`)).toEqual([
      'CS0642 1',
      'CS1002 2',
      'CS0642 3',
    ]);
  });
});

describe('the catalogue', () => {
  it('defines each code in one file only', () => {
    const folder = new URL('../../src/compiler/diagnostics/catalogue/', import.meta.url);
    const codes = readdirSync(folder).flatMap(
      (name) => readFileSync(new URL(name, folder), 'utf8').match(/^ {2}(CS|AL)\d{4}\w*(?=:)/gm) ?? [],
    );
    expect(codes.length).toBeGreaterThan(60);
    expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  });
});
