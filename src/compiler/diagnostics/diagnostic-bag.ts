import type { SourceFile, Span } from '../source';
import { catalogue, type DiagnosticCode } from './catalogue';
import type { Diagnostic, Severity } from './diagnostic';
import { LineMap } from './line-map';

/** A diagnostic before it is worded and given a line. */
export interface Report {
  readonly code: DiagnosticCode;
  readonly span: Span;
  readonly args: readonly string[];
  /** What is really wrong, where Roslyn's own words would mislead. It takes the place of the explanation. */
  readonly cause?: Report;
}

/** A `#pragma warning`. Without codes it concerns every warning. */
export interface WarningPragma {
  readonly file: SourceFile;
  readonly offset: number;
  readonly disables: boolean;
  readonly codes: readonly string[];
}

/** Collects diagnostics. Reporting only stores its arguments, because speculative binding discards most of them. */
export class DiagnosticBag {
  private readonly entries: Report[] = [];
  private readonly pragmas: WarningPragma[] = [];
  private errors = 0;

  report(code: DiagnosticCode, span: Span, ...args: string[]): void {
    this.add({ code, span, args });
  }

  /** `construct` completes "The simulator does not support ...": `pointers`, `'Task.WhenEach'`. */
  unsupported(span: Span, construct: string): void {
    this.report('AL0001', span, construct);
  }

  limit(span: Span, reason: string): void {
    this.report('AL0002', span, reason);
  }

  addPragma(pragma: WarningPragma): void {
    this.pragmas.push(pragma);
  }

  /** Errors and refusals alike: either means that the program cannot run. */
  get errorCount(): number {
    return this.errors;
  }

  get hasErrors(): boolean {
    return this.errors > 0;
  }

  get reports(): readonly Report[] {
    return this.entries;
  }

  has(severity: Severity): boolean {
    return this.entries.some((entry) => catalogue[entry.code].severity === severity);
  }

  /** Takes over what a scratch bag collected. */
  merge(other: DiagnosticBag): void {
    for (const entry of other.entries) this.add(entry);
    for (const pragma of other.pragmas) this.pragmas.push(pragma);
  }

  /** Worded, without duplicates or disabled warnings, and sorted by file name and position. */
  toDiagnostics(): Diagnostic[] {
    const lineMaps = new Map<SourceFile, LineMap>();
    const distinct = new Map<string, Diagnostic>();
    for (const entry of this.entries) {
      if (this.isDisabled(entry)) continue;
      const { file } = entry.span;
      const lines = lineMaps.get(file) ?? new LineMap(file.text);
      lineMaps.set(file, lines);
      const diagnostic = toDiagnostic(entry, lines);
      const key = `${file.name}:${entry.span.start}:${diagnostic.code}:${diagnostic.message}`;
      if (!distinct.has(key)) distinct.set(key, diagnostic);
    }
    return [...distinct.values()].sort(byPosition);
  }

  add(entry: Report): void {
    this.entries.push(entry);
    if (isError(entry)) this.errors++;
  }

  private isDisabled({ code, span }: Report): boolean {
    if (catalogue[code].severity !== 'warning') return false;
    // The learner cannot mend it, and a field that only the checks set would be called unassigned on every Run.
    if (span.file.role === 'support') return true;
    const latest = this.pragmas.findLast(
      ({ file, offset, codes }) =>
        file === span.file && offset <= span.start && (codes.length === 0 || codes.includes(shownCode(code))),
    );
    return latest?.disables ?? false;
  }
}

export function isError({ code }: Report): boolean {
  return catalogue[code].severity !== 'warning';
}

function shownCode(code: DiagnosticCode): string {
  return code.split('_')[0];
}

function word({ code, args }: Report, part: 'message' | 'explanation'): string {
  return catalogue[code][part].replace(/\{(\d)\}/g, (_, index) => args[Number(index)] ?? '');
}

function toDiagnostic(report: Report, lines: LineMap): Diagnostic {
  const { code, span, cause } = report;
  const { severity } = catalogue[code];
  const end = lines.positionAt(span.end);
  return {
    code: shownCode(code),
    severity,
    file: span.file.name,
    ...lines.positionAt(span.start),
    endLine: end.line,
    endColumn: end.column,
    message: word(report, 'message'),
    explanation: cause
      ? `The likely cause: ${word(cause, 'message').replace(/ and no accessible.*|\.$/, '')}. ${word(cause, 'explanation')}`
      : word(report, 'explanation'),
  };
}

function byPosition(a: Diagnostic, b: Diagnostic): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
