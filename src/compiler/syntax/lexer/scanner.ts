import type { DiagnosticCode } from '../../diagnostics/catalogue';
import type { LiteralValue } from '../ast';
import type { SyntaxErrors } from '../syntax-errors';
import { isLineBreak, isSpace } from './characters';
import type { StringPart, Token, TokenKind } from './token';

/** A position in a file's text. Past the end, every character is the empty string. */
export class Scanner {
  readonly text: string;
  position = 0;
  line = 0;
  /** How many interpolated strings enclose the position. */
  holeDepth = 0;

  constructor(readonly errors: SyntaxErrors) {
    this.text = errors.file.text;
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  get atLineEnd(): boolean {
    return this.atEnd || isLineBreak(this.peek());
  }

  peek(ahead = 0): string {
    return this.text.charAt(this.position + ahead);
  }

  accept(expected: string): boolean {
    if (!this.text.startsWith(expected, this.position)) return false;
    this.position += expected.length;
    return true;
  }

  /** Consumes what a sticky pattern matches here. */
  match(pattern: RegExp): string {
    const here = new RegExp(pattern);
    here.lastIndex = this.position;
    const matched = here.exec(this.text)?.[0] ?? '';
    this.position += matched.length;
    return matched;
  }

  /** How many times a character is repeated here. */
  runOf(character: string): number {
    let length = 0;
    while (this.peek(length) === character) length++;
    return length;
  }

  skipSpaces(): void {
    while (isSpace(this.peek())) this.position++;
  }

  skipLineBreak(): void {
    if (!this.accept('\r\n') && !this.atEnd) this.position++;
  }

  restOfLine(): string {
    const start = this.position;
    while (!this.atLineEnd) this.position++;
    return this.text.slice(start, this.position);
  }

  error(code: DiagnosticCode, start: number, end: number, ...args: string[]): void {
    this.errors.markBroken(this.line);
    this.errors.report(code, { start, end: Math.min(end, this.text.length) }, ...args);
  }

  token(kind: TokenKind, start: number, text: string, word = ''): Token {
    return { kind, start, end: this.position, text, word, line: this.line, literal: undefined, parts: undefined };
  }

  literal(start: number, literal: LiteralValue): Token {
    return { ...this.token('literal', start, this.text.slice(start, this.position)), literal };
  }

  interpolated(start: number, parts: readonly StringPart[]): Token {
    return { ...this.token('interpolated', start, '$"'), parts };
  }
}
