import { isLineBreak } from './characters';
import { scanHole } from './holes';
import type { Scanner } from './scanner';
import type { StringPart } from './token';

interface Line {
  readonly start: number;
  /** The line break before this line, as written. */
  readonly lineBreak: string;
  readonly indentation: string;
  readonly parts: StringPart[];
}

/** Scans from the opening quotes of a raw string. With `dollars` dollar signs, that many braces open a hole. */
export function scanRawString(s: Scanner, dollars: number): StringPart[] {
  const quotes = s.runOf('"');
  s.position += quotes;
  const contentStart = s.position;
  s.skipSpaces();
  if (!isLineBreak(s.peek())) {
    s.position = contentStart;
    const parts = scanLineContent(s, quotes, dollars);
    scanClosingQuotes(s, quotes);
    return parts;
  }

  const lines: Line[] = [];
  while (isLineBreak(s.peek())) {
    const breakStart = s.position;
    s.skipLineBreak();
    const start = s.position;
    s.skipSpaces();
    const indentation = s.text.slice(start, s.position);
    const lineBreak = s.text.slice(breakStart, start);
    lines.push({ start, lineBreak, indentation, parts: scanLineContent(s, quotes, dollars) });
  }
  const closingStart = s.position;
  const last = lines.pop();
  if (!scanClosingQuotes(s, quotes) || !last) return [];
  if (last.parts.length > 0) s.error('CS9000', closingStart, s.position);
  else if (lines.length === 0) s.error('CS9002', closingStart, s.position);
  else return joinWithoutIndentation(s, lines, last.indentation);
  return [];
}

function scanClosingQuotes(s: Scanner, quotes: number): boolean {
  const found = s.runOf('"');
  if (found === 0) s.error('CS8997', s.position, s.position);
  else if (found > quotes) s.error('CS8998', s.position + quotes, s.position + found);
  s.position += found;
  return found > 0;
}

/** Stops at the end of the line or before the closing quotes. */
function scanLineContent(s: Scanner, quotes: number, dollars: number): StringPart[] {
  const parts: StringPart[] = [];
  while (!s.atLineEnd) {
    const character = s.peek();
    const run = s.runOf(character);
    if (character === '"' && run >= quotes) break;
    const isDelimiter = dollars > 0 && run >= dollars;
    const opensHole = isDelimiter && character === '{';
    if (opensHole && run >= 2 * dollars) s.error('CS9006', s.position, s.position + run - dollars);
    if (isDelimiter && character === '}') s.error('CS9007', s.position, s.position + run);
    const textLength = opensHole ? run - dollars : run;
    append(parts, character.repeat(textLength));
    s.position += textLength;
    if (opensHole) parts.push(scanHole(s, dollars, 'raw'));
  }
  return parts;
}

function joinWithoutIndentation(s: Scanner, lines: readonly Line[], margin: string): StringPart[] {
  const parts: StringPart[] = [];
  for (const line of lines) {
    const isShortBlank = line.parts.length === 0 && margin.startsWith(line.indentation);
    if (!isShortBlank && !line.indentation.startsWith(margin)) {
      s.error('CS8999', line.start, line.start + line.indentation.length);
      return [];
    }
    if (line !== lines[0]) append(parts, line.lineBreak);
    append(parts, line.indentation.slice(margin.length));
    for (const part of line.parts) append(parts, part);
  }
  return parts;
}

function append(parts: StringPart[], part: StringPart): void {
  const last = parts.at(-1);
  if (typeof last === 'string' && typeof part === 'string') parts[parts.length - 1] = last + part;
  else if (part !== '') parts.push(part);
}
