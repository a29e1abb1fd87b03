/** What the language service answers. Offsets count UTF-16 units of the edited file, and ends are exclusive. */
import type { Diagnostic, Severity } from '../compiler/diagnostics/diagnostic';

export type SuggestionKind =
  | 'keyword'
  | 'namespace'
  | 'class'
  | 'struct'
  | 'interface'
  | 'enum'
  | 'delegate'
  | 'typeParameter'
  | 'variable'
  | 'constant'
  | 'field'
  | 'property'
  | 'event'
  | 'method';

export interface Description {
  /** As C# would declare it: `Task Task.Delay(int millisecondsDelay)`. */
  readonly signature: string;
  /** Plain text; may be empty. */
  readonly doc: string;
}

export interface Suggestion extends Description {
  readonly name: string;
  readonly kind: SuggestionKind;
  /** Shown beside the name: the type that it gives, or a type's namespace. */
  readonly detail: string;
  /** The namespace that needs a `using` before this name can be used. */
  readonly needsUsing?: string;
}

export interface Completion {
  /** Where the word at the cursor starts. */
  readonly start: number;
  /** The nearest in scope first. They are not filtered by what has been typed. */
  readonly suggestions: readonly Suggestion[];
}

export interface Hover extends Description {
  readonly start: number;
  readonly end: number;
}

export interface Signature extends Description {
  /** Where each parameter stands in `signature`. */
  readonly parameters: readonly (readonly [start: number, end: number])[];
  /** The one that the argument at the cursor goes to; -1 if there is none. */
  readonly activeParameter: number;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  /** The overload that fits the arguments so far. */
  readonly active: number;
}

/** A diagnostic or a piece of advice about the edited file. Lines and columns count from 1. */
export interface Remark extends Omit<Diagnostic, 'severity' | 'file'> {
  readonly severity: Severity | 'advice';
  /** The slug of the lesson that explains it, which a course may not have. */
  readonly lesson?: string;
}
