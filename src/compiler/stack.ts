/**
 * The stated limits keep ordinary code within the JavaScript stack. What is deep in some other way, such as thousands
 * of constants that each need the next, ends as a limit too, at a depth that depends on the JavaScript engine.
 */
import type { Span } from './source';

/** Firefox has an error class of its own for this. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack size exceeded|too much recursion)/.test(error.message);
}

export class StackExhausted extends Error {
  constructor(readonly span: Span) {
    super('a declaration depends on too long a chain of others');
  }
}

/** Does the work for one declaration, which is blamed if the stack runs out. */
export function withinStack<Result>(span: Span, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw isStackOverflow(error) ? new StackExhausted(span) : error;
  }
}
