import type { BoundProgram } from '../../compiler/bound/program';
import { LineMap } from '../../compiler/diagnostics/line-map';
import type { SourceFile } from '../../compiler/source';
import type { Advice } from './advice';
import { asyncVoidLambdas, asyncVoidMethods } from './async-void';
import { blockingInAsync } from './blocking';
import { Code } from './code';
import { droppedTasks } from './dropped-task';
import { nestedTasks } from './nested-task';
import { nullTasks } from './null-task';
import { tasksOutlivingUsing } from './outlives-using';
import type { Note } from './shapes';
import { tokensNotPassed } from './token';

/** Where two rules mark the same call, the earlier one speaks. */
const rules: readonly ((code: Code) => Note[])[] = [
  blockingInAsync,
  asyncVoidMethods,
  asyncVoidLambdas,
  tasksOutlivingUsing,
  droppedTasks,
  nestedTasks,
  nullTasks,
  tokensNotPassed,
];

/** The advice for the learner's own files, in order of position. */
export function adviceFor(program: BoundProgram): Advice[] {
  const code = new Code(program);
  const notes = new Map<string, Note>();
  for (const note of rules.flatMap((rule) => rule(code))) {
    const { file, start, end } = note.span;
    const key = `${file.name}:${start}:${end}`;
    if ((file.role ?? 'learner') === 'learner' && !notes.has(key)) notes.set(key, note);
  }
  const lineMaps = new Map<SourceFile, LineMap>();
  return [...notes.values()]
    .sort(({ span: a }, { span: b }) => (a.file === b.file ? a.start - b.start : a.file.name < b.file.name ? -1 : 1))
    .map(({ span: { file, start, end }, ...words }) => {
      const lines = lineMaps.get(file) ?? new LineMap(file.text);
      lineMaps.set(file, lines);
      const { line: endLine, column: endColumn } = lines.positionAt(end);
      return { ...words, file: file.name, ...lines.positionAt(start), endLine, endColumn };
    });
}
