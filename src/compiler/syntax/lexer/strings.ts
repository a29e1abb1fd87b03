import { scanHole } from './holes';
import { scanRawString } from './raw-strings';
import type { Scanner } from './scanner';
import type { StringPart, Token } from './token';

// biome-ignore format: a table
const simpleEscapes: ReadonlyMap<string, string> = new Map([
  ["'", "'"], ['"', '"'], ['\\', '\\'], ['0', '\0'], ['a', '\x07'], ['b', '\b'], ['e', '\x1b'], ['f', '\f'],
  ['n', '\n'], ['r', '\r'], ['t', '\t'], ['v', '\v'],
]);

export function scanEscape(s: Scanner): string {
  const start = s.position++;
  const simple = simpleEscapes.get(s.peek());
  if (simple !== undefined) {
    s.position++;
    return simple;
  }
  const numeric = s.match(/x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y);
  const codePoint = Number.parseInt(numeric.slice(1), 16);
  if (codePoint <= 0x10ffff) return String.fromCodePoint(codePoint);
  if (!numeric && !s.atLineEnd) s.position++;
  s.error('CS1009', start, s.position);
  return '?';
}

export function scanCharacter(s: Scanner): Token {
  const start = s.position++;
  let value = '';
  while (!s.atLineEnd && s.peek() !== "'") value += s.peek() === '\\' ? scanEscape(s) : s.text[s.position++];
  if (!s.accept("'")) s.error('CS1010', start, start);
  else if (value.length === 0) s.error('CS1011', start, start);
  else if (value.length > 1) s.error('CS1012', start, start);
  return s.literal(start, { type: 'char', value: value.charCodeAt(0) || 0 });
}

/** Scans a string of any kind, if one starts here. */
export function scanString(s: Scanner): Token | undefined {
  const start = s.position;
  let isVerbatim = s.accept('@');
  const dollars = s.runOf('$');
  s.position += dollars;
  isVerbatim ||= s.accept('@');
  if (s.peek() !== '"') {
    s.position = start;
    return undefined;
  }
  const isRaw = !isVerbatim && s.runOf('"') >= 3;
  if (dollars > 1 && !isRaw) s.error('CS9008', start + dollars, s.position + 1);
  const parts = isRaw ? scanRawString(s, dollars) : scanQuoted(s, start, isVerbatim, dollars > 0);
  if (dollars > 0) return s.interpolated(start, parts);
  const type = s.accept('u8') || s.accept('U8') ? 'utf8' : 'string';
  return s.literal(start, { type, value: parts.join('') });
}

function scanQuoted(s: Scanner, start: number, isVerbatim: boolean, isInterpolated: boolean): StringPart[] {
  const parts: StringPart[] = [];
  let text = '';
  s.position++;
  for (;;) {
    if (isVerbatim ? s.atEnd : s.atLineEnd) {
      reportUnterminated(s, start, isVerbatim, isInterpolated);
      break;
    }
    const character = s.peek();
    if (character === '"') {
      s.position++;
      if (!isVerbatim || !s.accept('"')) break;
      text += '"';
    } else if (character === '\\' && !isVerbatim) {
      text += scanEscape(s);
    } else if (!isInterpolated || (character !== '{' && character !== '}')) {
      text += character;
      s.position++;
    } else if (s.accept(character + character)) {
      text += character;
    } else if (character === '}') {
      s.error('CS8086', s.position, ++s.position, '}');
    } else {
      if (text) parts.push(text);
      text = '';
      parts.push(scanHole(s, 1, isVerbatim ? 'verbatim' : 'regular'));
    }
  }
  if (text) parts.push(text);
  return parts;
}

function reportUnterminated(s: Scanner, start: number, isVerbatim: boolean, isInterpolated: boolean): void {
  if (s.errors.isBroken(s.line)) return;
  const isCurly = !isVerbatim && /[“”]/.test(s.text.slice(start, s.position));
  if (isInterpolated) s.error(isCurly ? 'CS1039_curly' : 'CS1039', s.position - 1, s.position);
  else s.error(isVerbatim ? 'CS1039' : isCurly ? 'CS1010_curly' : 'CS1010', start, start);
}
