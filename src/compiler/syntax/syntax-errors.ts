import { catalogue, type DiagnosticCode } from '../diagnostics/catalogue';
import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import type { SourceFile } from '../source';
import type { Node } from './ast';
import { maxSyntaxErrors } from './limits';

/** What the lexer and the parser of one file report to. It remembers the lines with errors, to prevent cascades. */
export class SyntaxErrors {
  private readonly brokenLines = new Set<number>();
  private readonly refused = new Set<string>();
  private count = 0;

  constructor(
    readonly file: SourceFile,
    readonly bag: DiagnosticBag,
  ) {}

  get any(): boolean {
    return this.count > 0;
  }

  isBroken(line: number): boolean {
    return this.brokenLines.has(line);
  }

  markBroken(line: number): void {
    this.brokenLines.add(line);
  }

  report(code: DiagnosticCode, { start, end }: Node, ...args: string[]): void {
    if (catalogue[code].severity === 'error' && ++this.count > maxSyntaxErrors) return;
    this.bag.report(code, { file: this.file, start, end }, ...args);
  }

  hasRefused(construct: string): boolean {
    return this.refused.has(construct);
  }

  /** Refuses a construct at its first use only. */
  unsupported({ start, end }: Node, construct: string): void {
    if (this.refused.has(construct)) return;
    this.refused.add(construct);
    this.bag.unsupported({ file: this.file, start, end }, construct);
  }
}
