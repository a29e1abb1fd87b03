import { isTask, taskResult } from '../../compiler/binding/task-types';
import type { BoundExpression } from '../../compiler/bound/expressions';
import type { BoundFunction } from '../../compiler/bound/functions';
import { displayType } from '../../compiler/symbols/display';
import { isReferenceType } from '../../compiler/symbols/type-facts';
import type { TypeSymbol } from '../../compiler/symbols/types';
import { capitalized, isLambda } from '../wording';
import type { Code } from './code';
import { isAsync, libraryMember, type Note, textOf, unconverted } from './shapes';

const explanation = 'null is not a finished task. Awaiting it throws NullReferenceException.';
const common = { kind: 'null-task', explanation, lesson: 'api-design/async-interfaces' } as const;

/** Null stands where a task is awaited, or is promised to a caller. */
export function nullTasks(code: Code): Note[] {
  const returned = code.all('return').flatMap((statement) => {
    const { function: bound } = code.bodyOf(statement);
    if (!statement.value || isAsync(bound) || !isNullableTask(bound.returnType) || admitsNull(bound)) return [];
    return nullsIn(statement.value).map(({ span }): Note => {
      const isPlain = /^(null|default)\b/.test(textOf(span));
      const finished = finishedTask(bound.returnType);
      return {
        ...common,
        span,
        message: `${isLambda(bound.name) ? capitalized(bound.name) : bound.name} ${isPlain ? 'returns' : 'can return'} null instead of a task.`,
        remedy: isPlain ? `Return ${finished}.` : `Add ?? ${finished}.`,
      };
    });
  });
  const awaited = code.all('await').flatMap(({ getAwaiter }) => {
    const task = getAwaiter.kind === 'call' ? getAwaiter.receiver : undefined;
    if (!task || !libraryMember(getAwaiter) || !isNullableTask(task.type)) return [];
    return nullsIn(task).map(
      ({ span }): Note => ({
        ...common,
        span,
        message: 'This can be null, and it is awaited.',
        explanation: textOf(span).includes('?.') ? `?. skips the call, but not the await. ${explanation}` : explanation,
        remedy: `Test for null first, or write await (... ?? ${finishedTask(task.type)}).`,
      }),
    );
  });
  return [...returned, ...awaited];
}

function isNullableTask(type: TypeSymbol): boolean {
  return isTask(type) && isReferenceType(type);
}

/** It is declared `Task?`. Types do not keep that mark, so the text is asked. */
function admitsNull({ definition }: BoundFunction): boolean {
  const span = (definition?.associated ?? definition)?.span;
  return span !== undefined && /\?\s*$/.test(span.file.text.slice(Math.max(0, span.start - 40), span.start));
}

function nullsIn(expression: BoundExpression): BoundExpression[] {
  const node = unconverted(expression);
  if (node.kind === 'conditional') return [...nullsIn(node.whenTrue), ...nullsIn(node.whenFalse)];
  return node.kind === 'default' || (node.kind === 'literal' && node.value === null) ? [node] : [];
}

function finishedTask(type: TypeSymbol): string {
  const result = taskResult(type);
  if (!result) return 'Task.CompletedTask';
  return `Task.FromResult<${displayType(result)}>(${isReferenceType(result) ? 'null' : 'default'})`;
}
