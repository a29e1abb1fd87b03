/** What the gradebook tells the instructor, beside the grades. */

/** A problem is for the instructor to look into. A note only informs. */
const severities = {
  unreadable: 'problem',
  duplicate: 'problem',
  identity: 'problem',
  'not-on-roster': 'problem',
  runaway: 'problem',
  ungraded: 'problem',
  'no-hand-in': 'note',
  'older-course': 'note',
  'loose-match': 'note',
} as const;

export type NoticeKind = keyof typeof severities;

export interface Notice {
  readonly kind: NoticeKind;
  readonly severity: (typeof severities)[NoticeKind];
  /** A file's path, or a learner. */
  readonly about: string;
  readonly message: string;
}

export function notice(kind: NoticeKind, about: string, message: string): Notice {
  return { kind, severity: severities[kind], about: oneLine(about), message: oneLine(message) };
}

/** Without what could steer a terminal, or turn the text that follows around. */
export function oneLine(text: string): string {
  return text
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();
}

export function clipped(text: string, length: number): string {
  // A slice would keep the whole of a long text alive.
  return text.length > length ? `${[...text.slice(0, length)].join('')}…` : text;
}

export function listed(items: readonly string[], most = 5): string {
  const shown = items.slice(0, most).map((item) => clipped(item, 100));
  return shown.join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

/** Input that cannot be used. The message names the cause. */
export class InputError extends Error {}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
