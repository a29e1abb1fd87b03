import { maxNestingDepth, NestingTooDeep } from '../limits';
import { scanToken, skipTrivia } from './lexer';
import type { Scanner } from './scanner';
import { scanEscape } from './strings';
import type { Hole, Token } from './token';

type StringStyle = 'regular' | 'verbatim' | 'raw';

/** Scans `{value,alignment:format}` in an interpolated string, where `braces` braces open and close it. */
export function scanHole(s: Scanner, braces: number, style: StringStyle): Hole {
  const start = s.position;
  if (++s.holeDepth > maxNestingDepth) throw new NestingTooDeep(start);
  s.position += braces;
  const tokens = scanCode(s);
  tokens.push(s.token('end', s.position, s.peek()));
  const format = s.peek() === ':' ? scanFormat(s, style) : undefined;
  s.holeDepth--;
  if (!s.accept('}'.repeat(braces)) && !s.errors.isBroken(s.line)) s.error('CS8076', start - 1, start + 1);
  return { start, end: s.position, tokens, format };
}

function scanCode(s: Scanner): Token[] {
  const tokens: Token[] = [];
  const closers: string[] = [];
  for (;;) {
    skipTrivia(s);
    const character = s.peek();
    if (s.atEnd || (closers.length === 0 && (character === '}' || character === ':' || character === ';')))
      return tokens;
    if (character === '}' && !closers.includes('}')) {
      if (!s.errors.isBroken(s.line)) s.error('CS1003', s.position, s.position + 1, closers[closers.length - 1]);
      return tokens;
    }
    const token = scanToken(s);
    if (!token) continue;
    const closer = ')]}'['([{'.indexOf(token.kind)];
    if (closer) closers.push(closer);
    else if (token.kind === ')' || token.kind === ']' || token.kind === '}') closers.pop();
    tokens.push(token);
    // A string that ran to the end of the line was probably meant to close the one around this hole.
    if (s.atLineEnd && s.errors.isBroken(s.line)) return tokens;
  }
}

function scanFormat(s: Scanner, style: StringStyle): string {
  const colon = s.position++;
  let format = '';
  while (!(style === 'regular' ? s.atLineEnd : s.atEnd) && s.peek() !== '}') {
    if (style === 'verbatim' && s.accept('""')) format += '"';
    else if (s.peek() === '"') return format;
    else format += style === 'regular' && s.peek() === '\\' ? scanEscape(s) : s.text[s.position++];
  }
  if (format === '') s.error('CS8089', colon, s.position);
  else if (format !== format.trimEnd()) s.error('CS8088', colon, s.position);
  return format;
}
