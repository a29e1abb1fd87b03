/** Reads .NET's syntax for regular expressions. A pattern that is wrong, or that uses a rare construct, is refused. */
import { unsupported } from '../errors';
import { isWhiteSpace, lowerCase, upperCase } from '../text/comparison';

export const regexOptions = {
  None: 0,
  IgnoreCase: 1,
  Multiline: 2,
  Compiled: 8,
  Singleline: 16,
  CultureInvariant: 512,
} as const;

export type CharTest = (char: string) => boolean;

export type Pattern =
  | { readonly kind: 'char'; readonly test: CharTest }
  | { readonly kind: 'anchor'; readonly holds: (text: string, at: number) => boolean }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'capture'; readonly name: string; readonly body: Pattern }
  | { readonly kind: 'backreference'; readonly name: string; readonly ignoresCase: boolean }
  | { readonly kind: 'look'; readonly isBehind: boolean; readonly isNegated: boolean; readonly body: Pattern }
  | {
      readonly kind: 'repeat';
      readonly min: number;
      readonly max: number;
      readonly isLazy: boolean;
      readonly body: Pattern;
    };

const maxNesting = 100;

const isWord: CharTest = (char) => /[\p{L}\p{Mn}\p{Nd}\p{Pc}]/u.test(char);
const isBoundary = (text: string, at: number): boolean => isWord(text[at - 1] ?? '') !== isWord(text[at] ?? '');
const isAtEnd = (text: string, at: number): boolean =>
  at === text.length || (at === text.length - 1 && text[at] === '\n');

const classes = new Map<string, CharTest>([
  ['d', (char) => /\p{Nd}/u.test(char)],
  ['s', (char) => isWhiteSpace(char.charCodeAt(0))],
  ['w', isWord],
]);

const anchors = new Map<string, (text: string, at: number) => boolean>([
  ['b', isBoundary],
  ['B', (text, at) => !isBoundary(text, at)],
  ['A', (_, at) => at === 0],
  ['z', (text, at) => at === text.length],
  ['Z', isAtEnd],
]);

const controls = new Map(
  Object.entries({ t: '\t', n: '\n', r: '\r', f: '\f', v: '\v', b: '\b', e: '\x1b', a: '\x07' }),
);

export class PatternReader {
  private at = 0;
  private depth = 0;
  private numbered = 0;
  private readonly named: string[] = [];

  constructor(
    private readonly text: string,
    private options: number,
  ) {}

  /** .NET numbers the named groups after all the others. */
  read(): { pattern: Pattern; groups: string[] } {
    if (this.take(/\(\?i\)/y)) this.options |= regexOptions.IgnoreCase;
    const pattern = this.choice();
    if (this.at < this.text.length) this.refuse();
    return { pattern, groups: [...Array.from({ length: this.numbered + 1 }, (_, index) => `${index}`), ...this.named] };
  }

  private refuse(): never {
    throw unsupported(
      `the regular expression ${this.text}, which at offset ${this.at} is wrong or uses a rare construct`,
    );
  }

  private take(expected: RegExp): RegExpExecArray | null {
    expected.lastIndex = this.at;
    const found = expected.exec(this.text);
    this.at += found?.[0].length ?? 0;
    return found;
  }

  private choice(): Pattern {
    const parts = [this.sequence()];
    while (this.take(/\|/y)) parts.push(this.sequence());
    return { kind: 'choice', parts };
  }

  private sequence(): Pattern {
    const parts: Pattern[] = [];
    while (!'|)'.includes(this.text[this.at] ?? ')')) parts.push(this.repeated(this.atom()));
    return { kind: 'sequence', parts };
  }

  private repeated(body: Pattern): Pattern {
    const found = this.take(/(?:([*+?])|\{(\d+)(,(\d*))?\})(\??)/y);
    if (!found) return body;
    const [, sign, least, comma, most, lazy] = found;
    const min = sign ? Number(sign === '+') : Number(least);
    const max = sign === '?' ? 1 : sign || most === '' ? Number.POSITIVE_INFINITY : Number(comma ? most : least);
    return max < min ? this.refuse() : { kind: 'repeat', min, max, isLazy: lazy !== '', body };
  }

  private atom(): Pattern {
    const isMultiline = this.options & regexOptions.Multiline;
    if (this.take(/[*+?]|\{\d+(,\d*)?\}/y)) this.refuse();
    if (this.take(/\(/y)) return this.group();
    if (this.take(/\[/y)) return { kind: 'char', test: this.set() };
    if (this.take(/\./y))
      return { kind: 'char', test: (char) => char !== '\n' || !!(this.options & regexOptions.Singleline) };
    if (this.take(/\^/y))
      return { kind: 'anchor', holds: (text, at) => at === 0 || (!!isMultiline && text[at - 1] === '\n') };
    if (this.take(/\$/y))
      return { kind: 'anchor', holds: (text, at) => isAtEnd(text, at) || (!!isMultiline && text[at] === '\n') };
    const holds = anchors.get(this.take(/\\([bBAzZ])/y)?.[1] ?? '');
    if (holds) return { kind: 'anchor', holds };
    const reference = this.take(/\\(?:([1-9])(?!\d)|k<(\w+)>)/y);
    if (reference)
      return {
        kind: 'backreference',
        name: reference[1] ?? reference[2],
        ignoresCase: !!(this.options & regexOptions.IgnoreCase),
      };
    const item = this.item();
    return { kind: 'char', test: typeof item === 'string' ? this.eitherCase((char) => char === item) : item };
  }

  private group(): Pattern {
    const [, plain, look, name] = this.take(/\?(?:(:)|(<?[=!])|[<']([A-Za-z_]\w*)[>'])/y) ?? [];
    const captures = plain || look ? undefined : (name ?? `${++this.numbered}`);
    if (name && !this.named.includes(name)) this.named.push(name);
    if (++this.depth > maxNesting) this.refuse();
    const body = this.choice();
    this.depth--;
    if (!this.take(/\)/y)) this.refuse();
    if (look) return { kind: 'look', isBehind: look.startsWith('<'), isNegated: look.endsWith('!'), body };
    return captures ? { kind: 'capture', name: captures, body } : body;
  }

  private set(): CharTest {
    const isNegated = !!this.take(/\^/y);
    const tests: CharTest[] = [];
    do {
      if (this.take(/-\[/y)) this.refuse();
      const from = this.item();
      const to = typeof from === 'string' && this.take(/-(?![[\]])/y) ? this.item() : from;
      if (typeof from !== 'string') tests.push(from);
      else if (typeof to !== 'string' || to < from) this.refuse();
      else tests.push(this.eitherCase((char) => char >= from && char <= to));
    } while (!this.take(/\]/y));
    return (char) => tests.some((test) => test(char)) !== isNegated;
  }

  /** One character, or a class such as `\d`. */
  private item(): string | CharTest {
    const plain = this.take(/[^\\]|\\(\W)/y);
    if (plain) return plain[1] ?? plain[0];
    const code = this.take(/\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4}))/y);
    if (code) return String.fromCharCode(Number.parseInt(code[1] ?? code[2], 16));
    const category = this.take(/\\([pP])\{(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|Cc)\}/y);
    if (category) {
      const members = new RegExp(category[0], 'u');
      return (char) => members.test(char);
    }
    const letter = this.take(/\\(\w)/y)?.[1] ?? '';
    const test = classes.get(letter.toLowerCase());
    if (test) return classes.has(letter) ? test : (char) => !test(char);
    return controls.get(letter) ?? this.refuse();
  }

  private eitherCase(test: CharTest): CharTest {
    if (!(this.options & regexOptions.IgnoreCase)) return test;
    return (char) => test(char) || test(lowerCase(char)) || test(upperCase(char));
  }
}
