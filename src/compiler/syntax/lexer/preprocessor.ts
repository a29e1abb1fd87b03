import type { Node } from '../ast';
import { maxNestingDepth, NestingTooDeep } from '../limits';
import type { Scanner } from './scanner';

/** What `dotnet run` defines for a .NET 10 project. */
const predefinedSymbols: ReadonlySet<string> = new Set([
  ...['DEBUG', 'TRACE', 'NET', 'NET10_0', 'NETCOREAPP'],
  ...[5, 6, 7, 8, 9, 10].map((version) => `NET${version}_0_OR_GREATER`),
  ...['1_0', '1_1', '2_0', '2_1', '2_2', '3_0', '3_1'].map((version) => `NETCOREAPP${version}_OR_GREATER`),
]);

const symbolPattern = /[\p{L}_][\p{L}\p{Nd}_]*/uy;

interface Section {
  readonly kind: 'if' | 'region';
  isActive: boolean;
  /** Whether no later branch can be taken. */
  isDecided: boolean;
  hasElse: boolean;
}

/** Carries out the directives of one file and skips the text that they exclude. */
export class Preprocessor {
  private readonly definitions = new Map<string, boolean>();
  private readonly sections: Section[] = [];

  constructor(private readonly s: Scanner) {}

  /** Reads the directive at the scanner's `#` and stops at the end of a line after which code counts again. */
  run(isBeforeFirstToken: boolean): void {
    const { s } = this;
    this.directive(isBeforeFirstToken);
    while (!this.isActive && !s.atEnd) {
      s.skipLineBreak();
      s.line++;
      s.skipSpaces();
      if (s.peek() === '#') this.directive(isBeforeFirstToken);
      s.restOfLine();
    }
  }

  finish(): void {
    const open = this.sections.at(-1);
    if (open) this.s.error(open.kind === 'if' ? 'CS1027' : 'CS1038', this.s.position, this.s.position);
  }

  private get isActive(): boolean {
    return this.sections.at(-1)?.isActive ?? true;
  }

  private directive(isBeforeFirstToken: boolean): void {
    const { s } = this;
    const start = s.position++;
    s.skipSpaces();
    const nameStart = s.position;
    const name = s.match(/\w+|[!:]/y);
    const nameSpan = { start: nameStart, end: s.position };
    s.skipSpaces();
    if (!this.sectionDirective(name, start) && this.isActive) this.activeDirective(name, nameSpan, isBeforeFirstToken);
    s.restOfLine();
  }

  private sectionDirective(name: string, start: number): boolean {
    const open = this.sections.at(-1);
    switch (name) {
      case 'if':
      case 'region': {
        const isActive = (name === 'region' || this.condition()) && this.isActive;
        this.sections.push({ kind: name, isActive, isDecided: isActive || !this.isActive, hasElse: false });
        return true;
      }
      case 'elif':
      case 'else':
        if (open?.kind !== 'if' || open.hasElse) return this.misplaced(start);
        open.isActive = (name === 'else' || this.condition()) && !open.isDecided;
        open.isDecided ||= open.isActive;
        open.hasElse = name === 'else';
        return true;
      case 'endif':
      case 'endregion':
        if (name !== `end${open?.kind}`) return this.misplaced(start);
        this.sections.pop();
        return true;
      default:
        return false;
    }
  }

  private misplaced(start: number): true {
    this.s.restOfLine();
    this.s.error('CS1028', start, this.s.position);
    return true;
  }

  private activeDirective(name: string, span: Node, isBeforeFirstToken: boolean): void {
    const { s } = this;
    const start = s.position;
    const argument = s.restOfLine();
    const rest = { start, end: s.position };
    switch (name) {
      case 'define':
      case 'undef':
        if (isBeforeFirstToken) this.definitions.set(argument.split(/[\s/]/)[0], name === 'define');
        else s.error('CS1032', span.start, span.end);
        break;
      case 'error':
      case 'warning':
        s.errors.report(name === 'error' ? 'CS1029' : 'CS1030', rest, argument);
        break;
      case 'pragma':
        this.pragma(argument);
        break;
      case 'line':
        if (!/^(hidden|default)/.test(argument)) s.errors.unsupported(span, "renumbering lines with '#line'");
        break;
      case ':':
        s.errors.unsupported({ start: span.start - 1, end: rest.end }, `the '#:${argument.split(/\s/)[0]}' directive`);
        break;
      case '!':
      case 'nullable':
        break;
      default:
        s.error('CS1024', span.start, span.end);
    }
  }

  private pragma(argument: string): void {
    const found = /^warning\s+(disable|restore)([^/]*)/.exec(argument);
    if (!found) return;
    const codes = (found[2].match(/\w+/g) ?? []).map((code) =>
      /^\d+$/.test(code) ? `CS${code.padStart(4, '0')}` : code,
    );
    const { file, bag } = this.s.errors;
    bag.addPragma({ file, offset: this.s.position, disables: found[1] === 'disable', codes });
  }

  private condition(): boolean {
    const { s } = this;
    const value = this.disjunction(0);
    if (!s.atLineEnd && !s.accept('//') && !s.errors.isBroken(s.line)) s.error('CS1025', s.position, s.position + 1);
    return value;
  }

  private disjunction(depth: number): boolean {
    let value = this.conjunction(depth);
    while (this.accept('||')) value = this.conjunction(depth) || value;
    return value;
  }

  private conjunction(depth: number): boolean {
    let value = this.equality(depth);
    while (this.accept('&&')) value = this.equality(depth) && value;
    return value;
  }

  private equality(depth: number): boolean {
    let value = this.operand(depth);
    for (;;) {
      if (this.accept('==')) value = value === this.operand(depth);
      else if (this.accept('!=')) value = value !== this.operand(depth);
      else return value;
    }
  }

  private operand(depth: number): boolean {
    const { s } = this;
    if (depth > maxNestingDepth) throw new NestingTooDeep(s.position);
    if (this.accept('!')) return !this.operand(depth + 1);
    if (this.accept('(')) {
      const value = this.disjunction(depth + 1);
      if (!this.accept(')')) s.error('CS1026', s.position, s.position);
      return value;
    }
    const symbol = s.match(symbolPattern);
    if (symbol === '') s.error('CS1517', s.position, s.position);
    return symbol === 'true' || (this.definitions.get(symbol) ?? predefinedSymbols.has(symbol));
  }

  private accept(operator: string): boolean {
    this.s.skipSpaces();
    return this.s.accept(operator);
  }
}
