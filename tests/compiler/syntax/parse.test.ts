import { describe, expect, it } from 'vitest';
import { DiagnosticBag } from '../../../src/compiler/diagnostics/diagnostic-bag';
import { maxSourceLength, maxSyntaxErrors } from '../../../src/compiler/syntax/limits';
import { parseFile, parseMember, parseTypeHeader } from '../../../src/compiler/syntax/parse';

function parse(text: string) {
  const bag = new DiagnosticBag();
  const unit = parseFile({ name: 'a.cs', text }, bag);
  return { unit, diagnostics: bag.toDiagnostics() };
}

function expression(text: string) {
  const { unit, diagnostics } = parse(`return ${text};`);
  expect(diagnostics).toEqual([]);
  return unit.statements[0].value;
}

/** The source with parentheses around every operator's node, which shows how it was grouped. */
function grouped(text: string): string {
  const source = `return ${text};`;
  const show = (node): string => {
    const children = Object.values(node).filter((child) => child?.kind && child.end > child.start);
    if (children.length === 0) return source.slice(node.start, node.end);
    let shown = '';
    let position = node.start;
    for (const child of children.sort((a, b) => a.start - b.start)) {
      shown += source.slice(position, child.start) + show(child);
      position = child.end;
    }
    shown += source.slice(position, node.end);
    return /Pattern|Type|Access|invocation|parenthesized/.test(node.kind) ? shown : `(${shown})`;
  };
  return show(expression(text));
}

describe('expressions', () => {
  it.each([
    ['a - b - c * d', '((a - b) - (c * d))'],
    ['a ?? b ?? c', '(a ?? (b ?? c))'],
    ['a = b += c', '(a = (b += c))'],
    ['a >> b > c', '((a >> b) > c)'],
    ['a >>>= b', '(a >>>= b)'],
    ['await a + await b.C()', '((await a) + (await b.C()))'],
    ['(a) - b', '((a) - b)'],
    ['(int)-b', '((int)(-b))'],
    ['a is int ? b : c', '((a is int) ? b : c)'],
    ['a as int? ?? b', '((a as int?) ?? b)'],
    ['a ? [b] : c', '(a ? [b] : c)'],
    ['a ? b?[c] : d', '(a ? b?[c] : d)'],
    ['a ? () => b : () => c', '(a ? (() => b) : (() => c))'],
    ['a < b && c > d', '((a < b) && (c > d))'],
    ['a..^b', '(a..(^b))'],
  ])('groups %s', (text, expected) => {
    expect(grouped(text)).toBe(expected);
  });

  it('tells type arguments from comparisons by what follows them', () => {
    expect(expression('F(G<A, B>(7))').arguments).toHaveLength(1);
    expect(expression('F(G < A, B > 7)').arguments).toHaveLength(2);
  });

  it('puts an assignment through ?. inside the conditional access', () => {
    expect(expression('a?.b = c')).toMatchObject({ kind: 'conditionalAccess', whenNotNull: { kind: 'assignment' } });
  });
});

describe('literals', () => {
  it.each([
    ['2147483647', { type: 'int', value: 2147483647n }],
    ['2147483648', { type: 'uint', value: 2147483648n }],
    ['0xFFFF_FFFF_F', { type: 'long', value: 0xfffffffffn }],
    ['0b11UL', { type: 'ulong', value: 3n }],
    ['0.1f', { type: 'float', value: Math.fround(0.1) }],
    ['1_0.50m', { type: 'decimal', value: '10.50' }],
    [String.raw`'\x41'`, { type: 'char', value: 65 }],
    [String.raw`"a\t\u00e9\U0001F600"`, { type: 'string', value: 'a\té😀' }],
    [String.raw`@"a\""b"`, { type: 'string', value: 'a\\"b' }],
    ['"a"u8', { type: 'utf8', value: 'a' }],
    ['"""\n    a\n\n     "b"\n    """', { type: 'string', value: 'a\n\n "b"' }],
  ])('decodes %s', (text, literal) => {
    expect(expression(text).literal).toMatchObject(literal);
  });

  it('splits interpolated strings', () => {
    expect(expression('$"{{a {b,-3:N2}}}"').parts).toMatchObject(['{a ', { format: 'N2', alignment: {} }, '}']);
    expect(expression('$$"""{a {{{b}}}"""').parts).toMatchObject(['{a {', { value: { kind: 'name' } }, '}']);
  });
});

describe('pasted text', () => {
  it('names a curly quote and an invisible character', () => {
    expect(parse('F(“a”);').diagnostics[0].message).toContain('opening curly quote');
    expect(parse('F(\u200b1);').diagnostics[0].message).toContain('zero-width space');
  });

  it('accepts non-breaking spaces and drops invisible characters inside a name', () => {
    expect(expression('\u00a0größe\u200b').name.text).toBe('größe');
  });

  it('counts lines alike with any line ending', () => {
    for (const ending of ['\n', '\r\n', '\r']) {
      expect(parse(`F();${ending}G()${ending}H();`).diagnostics).toMatchObject([
        { code: 'CS1002', line: 2, column: 4 },
      ]);
    }
  });
});

describe('refusals', () => {
  it.each([
    ['unsafe { }', 'unsafe code'],
    ['unsafe { int* p = &x; p->x = 1; }', 'unsafe code'],
    ['delegate*<int, void> f;', 'function pointers'],
    ['extern alias A;', 'extern alias'],
    ['#:package Humanizer@2.*', '#:package'],
    ['F(__arglist(1));', '__arglist'],
    ['static class E { extension(int x) { public static int operator !(int y) => y; } }', 'extension operators'],
  ])('refuses %s by name', (text, construct) => {
    expect(parse(text).diagnostics).toMatchObject([{ code: 'AL0001', message: expect.stringContaining(construct) }]);
  });
});

describe('limits', () => {
  it('refuses a huge file', () => {
    expect(parse(' '.repeat(maxSourceLength + 1)).diagnostics).toMatchObject([{ code: 'AL0002' }]);
  });

  it('stops reporting after a screenful of errors', () => {
    expect(parse('F()\n'.repeat(1000)).diagnostics).toHaveLength(maxSyntaxErrors);
  });
});

describe('library signatures', () => {
  const file = (text: string) => ({ name: 'library', text });

  it.each([
    ['public static Task Delay(int millisecondsDelay)', 'method'],
    ['public bool IsCompleted { get; }', 'property'],
    ['public T this[int index] => items[index];', 'property'],
    ['public List(int capacity)', 'constructor'],
    ['public static implicit operator Index(int value)', 'operator'],
    ['public const int Infinite = -1', 'field'],
    ['Running = 3', 'enumMember'],
  ])('parses %s', (text, kind) => {
    const bag = new DiagnosticBag();
    expect(parseMember(file(text), bag)?.kind).toBe(kind);
    expect(bag.reports).toEqual([]);
  });

  it('parses a type without a body', () => {
    const header = parseTypeHeader(file('public class Task<TResult> : Task'), new DiagnosticBag());
    expect(header).toMatchObject({ name: { text: 'Task' }, typeParameters: [{}], baseTypes: [{}] });
  });
});
