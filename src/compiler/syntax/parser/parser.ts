import type { DiagnosticCode } from '../../diagnostics/catalogue';
import type { ErrorNode, Identifier, Node } from '../ast';
import { keywords, kinds, type Token, type TokenKind } from '../lexer/token';
import { maxNestingDepth, NestingTooDeep } from '../limits';
import type { SyntaxErrors } from '../syntax-errors';
import { matchBrackets } from './brackets';

const missingTokenCodes: ReadonlyMap<TokenKind, DiagnosticCode> = new Map([
  [';', 'CS1002'],
  [')', 'CS1026'],
  ['}', 'CS1513'],
  ['{', 'CS1514'],
  ['in', 'CS1515'],
]);

const queryWords: ReadonlySet<string> = new Set(
  'from where select group into orderby join let on equals by ascending descending'.split(' '),
);

const listTerminators = kinds(')', ']', '}', '{', ';', 'end');

export interface ListOptions {
  readonly startsItem: (p: Parser) => boolean;
  readonly allowsTrailingComma?: boolean;
  readonly requiresItem?: boolean;
  /** Whether a `;` means that the closing brace is missing, rather than that it was typed for a comma. */
  readonly endsAtSemicolon?: boolean;
}

/** A position among tokens, with the error reporting and recovery that every rule of the grammar shares. */
export class Parser {
  index = 0;
  token: Token;
  /** Whether `await` is a keyword here. */
  inAsync = false;
  inQuery = false;
  container: 'file' | 'type' | 'block' = 'file';
  /** Whether the text is one library signature, which may omit its final `;` or its braces. */
  isSignature = false;
  /** The index at which the middle operand of the innermost unfinished conditional starts. */
  colonAhead: number | undefined;
  /** Set when the name `field` is read as an expression. */
  sawField = false;
  private closers: ReadonlyMap<number, number> | undefined;
  private lastErrorIndex = -1;
  private depth = 0;
  /** The depth of the deepest node under the one being parsed. */
  private peak = 0;

  constructor(
    private tokens: readonly Token[],
    readonly errors: SyntaxErrors,
  ) {
    this.token = tokens[0];
  }

  /** The end of the last token consumed. */
  get end(): number {
    return this.index > 0 ? this.tokens[this.index - 1].end : this.token.start;
  }

  get atLineStart(): boolean {
    return this.startsLine(this.index);
  }

  startsLine(index: number): boolean {
    return index > 0 && this.tokenAt(index - 1).line !== this.tokenAt(index).line;
  }

  tokenAt(index: number): Token {
    return this.tokens[Math.min(index, this.tokens.length - 1)];
  }

  kindAt(index: number): TokenKind {
    return this.tokenAt(index).kind;
  }

  peek(ahead = 1): Token {
    return this.tokenAt(this.index + ahead);
  }

  closerOf(index: number): number | undefined {
    this.closers ??= matchBrackets(this.tokens);
    return this.closers.get(index);
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  atWord(word: string): boolean {
    return this.token.word === word;
  }

  /** Inside a query, its contextual keywords are not identifiers. */
  isIdentifier(index = this.index): boolean {
    const { kind, word } = this.tokenAt(index);
    return kind === 'identifier' && !(this.inQuery && queryWords.has(word));
  }

  moveTo(index: number): void {
    this.index = Math.min(index, this.tokens.length - 1);
    this.token = this.tokens[this.index];
  }

  advance(): Token {
    const { token } = this;
    this.moveTo(this.index + 1);
    return token;
  }

  /** Consumes a token and gives only its place, which is all that the tree keeps. */
  advanceSpan(): Node {
    const { start, end } = this.advance();
    return { start, end };
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.advance();
    return true;
  }

  acceptWord(word: string): boolean {
    if (this.token.word !== word) return false;
    this.advance();
    return true;
  }

  expect(kind: TokenKind): boolean {
    if (this.accept(kind)) return true;
    this.missing(missingTokenCodes.get(kind) ?? 'CS1003', kind);
    return false;
  }

  expectDeclarationEnd(): void {
    if (!(this.isSignature && this.at('end'))) this.expect(';');
  }

  identifier(): Identifier {
    if (this.isIdentifier()) {
      if (this.inAsync && this.atWord('await')) this.error('CS4003', this.token);
      const { text, start, end } = this.advance();
      return { text, start, end };
    }
    this.missing('CS1001');
    return { text: '', start: this.end, end: this.end };
  }

  /** The name in a declaration, where a keyword on the same line was probably meant as the name. */
  declaredName(): Identifier {
    const { kind, start, end } = this.token;
    const next = this.peek().kind;
    if (!keywords.has(kind) || this.atLineStart || (next !== '=' && next !== ';')) return this.identifier();
    this.error('CS1001_keyword', this.token, kind);
    this.advance();
    return { text: '', start, end };
  }

  /** Reports something absent: at the end of the previous line if this token starts one, else at this token. */
  missing(code: DiagnosticCode, ...args: string[]): ErrorNode {
    const place = { start: this.end, end: this.end };
    if (this.atLineStart) this.reportOnce(code, place, this.tokenAt(this.index - 1).line, args);
    else this.error(code, this.token, ...args);
    return { kind: 'error', ...place };
  }

  /** Reports an error that derails the parse. Further ones are its echo until the parser reaches another line. */
  error(code: DiagnosticCode, at: Node, ...args: string[]): void {
    this.reportOnce(code, at, this.token.line, args);
  }

  /** Refuses what was parsed since `start`. */
  unsupported(start: number, construct: string): ErrorNode {
    const node = { kind: 'error', start, end: Math.max(start, this.end) } as const;
    this.errors.unsupported(node, construct);
    return node;
  }

  /** Without `unsafe`, which is refused, a pointer is an error, and most often a typing slip. */
  pointer(start: number): ErrorNode {
    const node = { kind: 'error', start, end: Math.max(start, this.end) } as const;
    if (!this.errors.hasRefused('unsafe code') && !this.errors.any) this.error('CS0214', node);
    return node;
  }

  /** Skips a token, or a whole bracketed group. */
  skip(): void {
    this.moveTo((this.closerOf(this.index) ?? this.index) + 1);
    this.lastErrorIndex = this.index;
  }

  /** Expects the bracket that closes the one at index `opener`, and resumes after it if it comes later. */
  close(opener: number, kind: TokenKind): void {
    if (this.expect(kind)) return;
    const closer = this.closerOf(opener);
    if (closer !== undefined && closer > this.index && this.kindAt(closer) === kind) this.moveTo(closer + 1);
  }

  /** Parses items separated by commas between two brackets. */
  list<T>(open: TokenKind, close: TokenKind, parseItem: (p: Parser) => T, options: ListOptions): T[] {
    const items: T[] = [];
    const opener = this.index;
    if (!this.expect(open)) return items;
    let wantsItem = options.requiresItem || !listTerminators.has(this.token.kind) || options.startsItem(this);
    while (wantsItem) {
      const before = this.index;
      items.push(parseItem(this));
      if (this.accept(',')) wantsItem = !(options.allowsTrailingComma && this.at(close));
      else wantsItem = !this.at(close) && this.recoverInList(opener, options) && this.index > before;
    }
    this.close(opener, close);
    return items;
  }

  /** Parses the tokens of a hole in an interpolated string. */
  within<T>(tokens: readonly Token[], parse: (p: Parser) => T): T {
    const { tokens: outer, index, closers, lastErrorIndex, colonAhead } = this;
    this.colonAhead = undefined;
    this.tokens = tokens;
    this.closers = undefined;
    this.lastErrorIndex = -1;
    this.moveTo(0);
    const result = parse(this);
    this.tokens = outer;
    this.colonAhead = colonAhead;
    this.closers = closers;
    this.lastErrorIndex = lastErrorIndex;
    this.moveTo(index);
    return result;
  }

  withAsync<T>(isAsync: boolean, parse: (p: Parser) => T): T {
    const outer = this.inAsync;
    this.inAsync = isAsync;
    const result = parse(this);
    this.inAsync = outer;
    return result;
  }

  /** Goes one level down the tree. The result is for the matching `leave`. */
  enter(): number {
    const outerPeak = this.peak;
    this.peak = this.depth++;
    this.deepen();
    return outerPeak;
  }

  leave<T>(outerPeak: number, node: T): T {
    this.depth--;
    this.peak = Math.max(this.peak, outerPeak);
    return node;
  }

  /**
   * Notes that all that was parsed at this level has become the child of a new node, as in `a + b + c`.
   * A list that the binder turns into a chain, such as the arms of a `switch`, is a level for each item.
   */
  deepen(levels = 1): void {
    this.peak += levels;
    if (this.peak > maxNestingDepth) throw new NestingTooDeep(this.token.start);
  }

  /** Whether another item follows although its comma is missing. */
  private recoverInList(opener: number, { startsItem, endsAtSemicolon }: ListOptions): boolean {
    const isClosedLater = (this.closerOf(opener) ?? -1) > this.index;
    if (startsItem(this)) {
      this.expect(',');
      return isClosedLater;
    }
    if (this.at(';') && this.kindAt(opener) === '{' && !endsAtSemicolon) this.expect(',');
    else if (!listTerminators.has(this.token.kind) && (isClosedLater || !this.atLineStart)) this.expect(',');
    return false;
  }

  private reportOnce(code: DiagnosticCode, at: Node, line: number, args: readonly string[]): void {
    const isEcho = this.index === this.lastErrorIndex || this.errors.isBroken(line);
    this.lastErrorIndex = this.index;
    if (isEcho) return;
    this.errors.markBroken(line);
    this.errors.report(code, at, ...args);
  }
}
