/** A range of the file's text, in UTF-16 units; `end` is exclusive. */
export interface Node {
  readonly start: number;
  readonly end: number;
}

/** A name without its `@`. The text is empty where the parser reported a missing identifier. */
export interface Identifier extends Node {
  readonly text: string;
}

/** Stands where the parser has already reported an error or a refusal, so nothing more should be said about it. */
export interface ErrorNode extends Node {
  readonly kind: 'error';
}

export type ModifierName =
  | 'public'
  | 'private'
  | 'protected'
  | 'internal'
  | 'file'
  | 'static'
  | 'abstract'
  | 'virtual'
  | 'override'
  | 'sealed'
  | 'new'
  | 'readonly'
  | 'const'
  | 'volatile'
  | 'extern'
  | 'unsafe'
  | 'partial'
  | 'async'
  | 'required'
  | 'ref';

export interface Modifier extends Node {
  readonly text: ModifierName;
}

export function hasModifier(modifiers: readonly Modifier[], name: ModifierName): boolean {
  return modifiers.some((modifier) => modifier.text === name);
}

/** The name of the extension method that stands for a static member of an extension block. No C# code can spell it. */
export function staticExtensionName(name: string): string {
  return `static ${name}`;
}
