import type { SyntaxErrors } from '../syntax-errors';
import {
  codePointLabel,
  invisibleName,
  isAsciiWordCode,
  isDigit,
  isFormatting,
  isIdentifierPart,
  isIdentifierStart,
  isLineBreak,
  isSpace,
  lookalikes,
} from './characters';
import { scanNumber } from './numbers';
import { Preprocessor } from './preprocessor';
import { Scanner } from './scanner';
import { scanCharacter, scanString } from './strings';
import { keywords, type Punctuator, punctuators, type Token } from './token';

const punctuatorsByFirstCharacter: ReadonlyMap<string, readonly Punctuator[]> = new Map(
  punctuators.map(([first]) => [first, punctuators.filter((punctuator) => punctuator[0] === first)]),
);

/** The tokens of a file, closed by an `end` token. */
export function tokenize(errors: SyntaxErrors): Token[] {
  const s = new Scanner(errors);
  const tokens: Token[] = [];
  let preprocessor: Preprocessor | undefined;
  for (skipTrivia(s); !s.atEnd; skipTrivia(s)) {
    if (s.peek() !== '#') {
      const token = scanToken(s);
      if (token) tokens.push(token);
    } else if (tokens.at(-1)?.line === s.line) {
      s.error('CS1040', s.position, s.position + 1);
      s.restOfLine();
    } else {
      preprocessor ??= new Preprocessor(s);
      preprocessor.run(tokens.length === 0);
    }
  }
  preprocessor?.finish();
  tokens.push(s.token('end', s.position, ''));
  return tokens;
}

export function skipTrivia(s: Scanner): void {
  for (;;) {
    const character = s.peek();
    if (isSpace(character)) {
      s.position++;
    } else if (isLineBreak(character)) {
      s.position++;
      s.line++;
    } else if (character === '/' && s.peek(1) === '/') {
      s.restOfLine();
    } else if (character === '/' && s.peek(1) === '*') {
      const close = s.text.indexOf('*/', s.position + 2);
      if (close < 0) s.error('CS1035', s.position, s.position);
      s.position = close < 0 ? s.text.length : close + 2;
    } else {
      return;
    }
  }
}

/** Always advances. A character that starts no token is reported and gives nothing. */
export function scanToken(s: Scanner): Token | undefined {
  const start = s.position;
  const character = s.peek();
  if (isDigit(character) || (character === '.' && isDigit(s.peek(1)))) return scanNumber(s);
  if (isAsciiWordCode(character.charCodeAt(0))) return scanWord(s);
  for (const punctuator of punctuatorsByFirstCharacter.get(character) ?? []) {
    if (s.accept(punctuator)) return s.token(punctuator, start, punctuator);
  }
  if (character === "'") return scanCharacter(s);
  return scanString(s) ?? scanUnusualWord(s) ?? scanUnexpected(s);
}

function scanWord(s: Scanner): Token | undefined {
  const start = s.position;
  let end = start + 1;
  while (isAsciiWordCode(s.text.charCodeAt(end))) end++;
  if (s.text.charCodeAt(end) > 127 || s.text[end] === '\\') return scanUnusualWord(s);
  s.position = end;
  return wordToken(s, start, s.text.slice(start, end));
}

function wordToken(s: Scanner, start: number, text: string): Token {
  const keyword = keywords.get(text);
  return keyword ? s.token(keyword, start, keyword) : s.token('identifier', start, text, text);
}

/** A word with `@`, Unicode escapes or characters beyond ASCII. */
function scanUnusualWord(s: Scanner): Token | undefined {
  const start = s.position;
  s.accept('@');
  let name = '';
  for (;;) {
    const before = s.position;
    const escaped = s.match(/\\u[\da-fA-F]{4}|\\U0000[\da-fA-F]{4}/y);
    const character = escaped ? String.fromCharCode(Number.parseInt(escaped.slice(2), 16)) : s.peek();
    if (!(name === '' ? isIdentifierStart(character) : isIdentifierPart(character))) {
      s.position = name === '' ? start : before;
      break;
    }
    if (!escaped) s.position++;
    if (!isFormatting(character)) name += character;
  }
  if (name === '') return undefined;
  return s.position - start === name.length ? wordToken(s, start, name) : s.token('identifier', start, name);
}

function scanUnexpected(s: Scanner): Token | undefined {
  const start = s.position;
  const character = String.fromCodePoint(s.text.codePointAt(start) ?? 0);
  s.position += character.length * Math.max(1, s.text[start] === '$' ? s.runOf('$') : 1);
  const lookalike = lookalikes.get(character);
  const invisible = invisibleName(character);
  const label = codePointLabel(character);
  if (character === '@') s.error('CS1646', start, start);
  else if (lookalike) reportLookalike(s, start, character);
  else if (invisible) s.error('CS1056_invisible', start, s.position, `\\u${label.slice(2)}`, invisible, label);
  else s.error(character === '`' ? 'CS1056_backtick' : 'CS1056', start, s.position, character);

  // Reading on as the author meant it keeps the words of a curly-quoted string from being parsed as code.
  const meant = punctuators.find((punctuator) => punctuator === lookalike?.plain);
  if (meant) return s.token(meant, start, meant);
  if (lookalike?.plain !== '"' && lookalike?.plain !== "'") return undefined;
  while (!s.atLineEnd && (lookalikes.get(s.peek())?.plain ?? s.peek()) !== lookalike.plain) s.position++;
  const closing = s.peek();
  if (!s.atLineEnd) reportLookalike(s, s.position++, closing);
  return s.literal(start, { type: 'string', value: '' });
}

function reportLookalike(s: Scanner, start: number, character: string): void {
  const found = lookalikes.get(character);
  if (found)
    s.error('CS1056_lookalike', start, start + 1, character, found.name, codePointLabel(character), found.plain);
}
