export function isLineBreak(character: string): boolean {
  return (
    character === '\n' ||
    character === '\r' ||
    character === '\u0085' ||
    character === '\u2028' ||
    character === '\u2029'
  );
}

/** Includes the non-breaking space and a stray byte order mark, which C# accepts between tokens. */
export function isSpace(character: string): boolean {
  if (character < '\x80') {
    return character === ' ' || character === '\t' || character === '\v' || character === '\f' || character === '\x1a';
  }
  return /[\p{Zs}\ufeff]/u.test(character);
}

export function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

export function isAsciiWordCode(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95;
}

export function isIdentifierStart(character: string): boolean {
  return /[\p{L}\p{Nl}_]/u.test(character);
}

export function isIdentifierPart(character: string): boolean {
  return /[\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}\p{Cf}]/u.test(character);
}

/** An invisible character that may stand inside an identifier and is no part of its name. */
export function isFormatting(character: string): boolean {
  return /\p{Cf}/u.test(character);
}

/** What a word processor or a web page puts in place of a C# character. */
export const lookalikes: ReadonlyMap<string, { readonly name: string; readonly plain: string }> = new Map([
  ['\u201c', { name: 'opening curly quote', plain: '"' }],
  ['\u201d', { name: 'closing curly quote', plain: '"' }],
  ['\u201e', { name: 'low curly quote', plain: '"' }],
  ['\u2033', { name: 'double prime', plain: '"' }],
  ['\u00ab', { name: 'opening angle quote', plain: '"' }],
  ['\u00bb', { name: 'closing angle quote', plain: '"' }],
  ['\u2018', { name: 'opening curly single quote', plain: "'" }],
  ['\u2019', { name: 'closing curly single quote', plain: "'" }],
  ['\u00b4', { name: 'acute accent', plain: "'" }],
  ['\u2010', { name: 'typographic hyphen', plain: '-' }],
  ['\u2011', { name: 'non-breaking hyphen', plain: '-' }],
  ['\u2013', { name: 'en dash', plain: '-' }],
  ['\u2014', { name: 'em dash', plain: '-' }],
  ['\u2212', { name: 'typographic minus sign', plain: '-' }],
  ['\u00d7', { name: 'multiplication sign', plain: '*' }],
  ['\u2026', { name: 'ellipsis', plain: '...' }],
  ['\u21d2', { name: 'double arrow', plain: '=>' }],
  ['\u2260', { name: 'not-equal sign', plain: '!=' }],
  ['\u2264', { name: 'less-or-equal sign', plain: '<=' }],
  ['\u2265', { name: 'greater-or-equal sign', plain: '>=' }],
  ['\u037e', { name: 'Greek question mark', plain: ';' }],
  ['\uff1b', { name: 'full-width semicolon', plain: ';' }],
  ['\uff0c', { name: 'full-width comma', plain: ',' }],
  ['\uff08', { name: 'full-width opening parenthesis', plain: '(' }],
  ['\uff09', { name: 'full-width closing parenthesis', plain: ')' }],
]);

const invisibleNames: ReadonlyMap<string, string> = new Map([
  ['\0', 'null character'],
  ['\u00ad', 'soft hyphen'],
  ['\u200b', 'zero-width space'],
  ['\u200c', 'zero-width non-joiner'],
  ['\u200d', 'zero-width joiner'],
  ['\u200e', 'left-to-right mark'],
  ['\u200f', 'right-to-left mark'],
  ['\u2060', 'word joiner'],
]);

export function invisibleName(character: string): string | undefined {
  return invisibleNames.get(character) ?? (/[\p{Cf}\p{Cc}]/u.test(character) ? 'control character' : undefined);
}

export function codePointLabel(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
