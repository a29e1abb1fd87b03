import { keywords } from '../../compiler/syntax/lexer/token';
import type { Token } from './code';
import type { TokenKind } from './theme';

const piece =
  /(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))|([$@]*"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\b\d\w*(?:\.\d\w*)?)|[\p{L}_][\p{L}\p{N}_]*|[\s\S]/gu;

const contextualKeywords: readonly string[] = ['var', 'yield', 'record', 'get', 'set', 'init', 'when', 'nameof'];

/** Rough colouring, a row of tokens for each line. Shiki is exact, but too slow to run on a phone at every keystroke. */
export function quickColours(text: string): Token[][] {
  const lines: [string, TokenKind][][] = [[]];
  for (const [matched, comment, literal] of text.matchAll(piece)) {
    const kind = comment ? 'comment' : literal ? 'literal' : kindOfWord(matched);
    matched.split('\n').forEach((part, index) => {
      if (index > 0) lines.push([]);
      const line = lines[lines.length - 1];
      const last = line.at(-1);
      if (last?.[1] === kind) last[0] += part;
      else if (part) line.push([part, kind]);
    });
  }
  return lines;
}

function kindOfWord(word: string): TokenKind {
  if (word === 'async' || word === 'await') return 'async';
  return keywords.has(word) || contextualKeywords.includes(word) ? 'keyword' : 'plain';
}
