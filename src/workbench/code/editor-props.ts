import type { SourceFile } from '../../compiler/source';
import type { Remark } from '../../language/results';
import type { LineMarks } from './marks';

export interface Spot {
  readonly line: number;
  readonly column: number;
}

/** What Monaco and the plain editor both take. */
export interface EditorProps {
  readonly text: string;
  readonly label: string;
  /** What the text is compiled with. */
  readonly others: readonly SourceFile[];
  /** Null while those of the present text are not known. */
  readonly remarks: readonly Remark[] | null;
  readonly marks: LineMarks;
  readonly pickedLine: number | undefined;
  /** Each new object takes the cursor, and the focus, there. */
  readonly goTo: Spot | null;
  onChange(text: string): void;
  /** The learner has moved the cursor without typing. */
  onCursor(line: number): void;
  onRun(): void;
}
