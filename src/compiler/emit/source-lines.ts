import { LineMap } from '../diagnostics/line-map';
import type { SourceFile, SourceLine, Span } from '../source';

/** Finds the lines of user code, with one object for each line. */
export class SourceLines {
  private readonly files = new Map<SourceFile, { readonly map: LineMap; readonly lines: SourceLine[] }>();

  of({ file, start }: Span): SourceLine | undefined {
    if (file.role === 'library') return undefined;
    let known = this.files.get(file);
    if (!known) {
      known = { map: new LineMap(file.text), lines: [] };
      this.files.set(file, known);
    }
    const line = known.map.lineAt(start);
    known.lines[line] ??= { file: file.name, line };
    return known.lines[line];
  }
}
