/** One half-typed method should not silence what there is to say about the others. */
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import { DiagnosticBag } from '../compiler/diagnostics/diagnostic-bag';
import { LineMap } from '../compiler/diagnostics/line-map';
import type { SourceFile } from '../compiler/source';
import type { Block, Node } from '../compiler/syntax/ast';
import { parseFile } from '../compiler/syntax/parse';
import { spliced } from './repair';
import { is, pathTo } from './syntax';

export interface Unfinished {
  readonly syntaxErrors: readonly Diagnostic[];
  /** The file with each broken method reduced to a `throw`, on the same lines. Absent if that does not mend it. */
  readonly rest?: SourceFile;
  /** Whether a line lies in one of those methods. */
  isLeftOut(line: number): boolean;
}

/** Undefined if the file has no syntax error. */
export function setAsideUnfinished(file: SourceFile): Unfinished | undefined {
  const bag = new DiagnosticBag();
  const unit = parseFile(file, bag);
  if (!bag.hasErrors) return undefined;

  const broken = new Map<Node, Block>();
  for (const { span } of bag.reports) {
    const method = pathTo(unit, span.start).find((node) => is(node, 'method') || is(node, 'constructor'));
    if (method?.body?.kind === 'block') broken.set(method, method.body);
  }
  const rest = [...broken.values()]
    .sort((a, b) => b.start - a.start)
    .reduce((mended, { start, end }) => {
      const blank = file.text.slice(start, end).replace(/./g, ' ');
      return spliced(mended, start, end, `{ throw null; }${blank}`);
    }, file);
  const remaining = new DiagnosticBag();
  parseFile(rest, remaining);
  const isClosed = [...broken.values()].every(({ start, end }) => isBalanced(file.text.slice(start, end)));

  const lines = new LineMap(file.text);
  return {
    syntaxErrors: bag.toDiagnostics(),
    rest: isClosed && !remaining.hasErrors ? rest : undefined,
    isLeftOut: (line) =>
      [...broken.keys()].some(({ start, end }) => lines.lineAt(start) <= line && line <= lines.lineAt(end)),
  };
}

/** A body that lacks a brace has swallowed the members after it, which would then seem not to exist. */
function isBalanced(body: string): boolean {
  return body.split('{').length === body.split('}').length;
}
