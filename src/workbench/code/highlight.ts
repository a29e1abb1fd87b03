// The site build colours the course's code with this. A page loads it only for code that it was not given coloured.
import { createHighlighterCoreSync, type ThemedToken } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import csharp from 'shiki/langs/csharp.mjs';
import { type Code, splitLines, type Token } from './code';
import { codeTheme, kindOfColour } from './theme';

const shiki = createHighlighterCoreSync({
  themes: [codeTheme],
  langs: [csharp],
  engine: createJavaScriptRegexEngine(),
});

export function highlight(name: string, text: string): Code {
  const lines = shiki.codeToTokensBase(splitLines(text).join('\n'), {
    lang: 'csharp',
    theme: codeTheme.name,
    tokenizeMaxLineLength: 1000,
    // The default gives up on a line after half a second, which would make the colours depend on the machine's load.
    tokenizeTimeLimit: 0,
  });
  return { name, text, lines: lines.map((line) => line.map(toToken)) };
}

function toToken({ content, color }: ThemedToken): Token {
  return [content, kindOfColour(color)];
}
