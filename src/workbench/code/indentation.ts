/** The only text that either editor adds or removes by itself. `before` is the cursor's line up to the cursor. */

const indentUnit = '    ';

/** What Enter types: the line's own indentation, and one step more after an opening brace. */
export function lineBreakAfter(before: string): string {
  return `\n${/^[ \t]*/.exec(before)?.[0] ?? ''}${/\{\s*$/.test(before) ? indentUnit : ''}`;
}

/** The indentation for a `}` typed at the start of a line: that of the line with its `{`. `above` is all earlier text. */
export function closingIndent(above: string): string | undefined {
  const code = above.replace(/\/\/.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g, (skipped) =>
    '_'.repeat(skipped.length),
  );
  let depth = 0;
  for (let index = code.length - 1; index >= 0; index--) {
    if (code[index] === '}') depth++;
    else if (code[index] === '{' && depth-- === 0)
      return /^[ \t]*/.exec(code.slice(code.lastIndexOf('\n', index) + 1))?.[0];
  }
  return undefined;
}
