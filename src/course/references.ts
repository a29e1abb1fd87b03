/** Finds what a page's MDX refers to: examples, exercises, figures and links. */

export interface TagReference {
  readonly tag: 'Example' | 'Exercise';
  /** Undefined if the tag has no `name="..."`. */
  readonly name: string | undefined;
  readonly line: number;
}

export interface FigureReference {
  readonly tag: 'Timeline' | 'Load';
  /** What a `<Timeline>` draws. */
  readonly example: string | undefined;
  /** What a `<Load>` compares. */
  readonly before: string | undefined;
  readonly after: string | undefined;
  /** The names of all its attributes. */
  readonly attributes: readonly string[];
  readonly hasCaption: boolean;
  readonly line: number;
}

export interface LinkReference {
  readonly target: string;
  readonly line: number;
}

const fencedCode = /^[ \t]*(`{3,}|~{3,})[^\n]*\n[\s\S]*?^[ \t]*\1[ \t]*$/gm;
const comment = /\{\/\*[\s\S]*?\*\/\}/g;
const inlineCode = /(`+)[^`\n][^\n]*?\1/g;

/** Blanks out what is not rendered as prose, and keeps every line where it is. */
function blank(text: string, patterns: readonly RegExp[]): string {
  return patterns.reduce((rest, pattern) => rest.replace(pattern, (match) => match.replace(/[^\n]/g, ' ')), text);
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

function attributeIn(attributes: string, name: string): string | undefined {
  return new RegExp(`\\b${name}\\s*=\\s*(["'])(.*?)\\1`).exec(attributes)?.[2];
}

export function findTags(mdx: string): TagReference[] {
  const prose = blank(mdx, [fencedCode, comment, inlineCode]);
  return [...prose.matchAll(/<(Example|Exercise)\b([^>]*)>/g)].map((match) => ({
    tag: match[1] === 'Example' ? 'Example' : 'Exercise',
    name: attributeIn(match[2], 'name'),
    line: lineAt(prose, match.index),
  }));
}

export function findFigures(mdx: string): FigureReference[] {
  const prose = blank(mdx, [fencedCode, comment, inlineCode]);
  return [...prose.matchAll(/<(Timeline|Load)\b([^>]*)>/g)].map(({ 0: opening, 1: tag, 2: inside, index }) => ({
    tag: tag === 'Load' ? 'Load' : 'Timeline',
    example: attributeIn(inside, 'example'),
    before: attributeIn(inside, 'before'),
    after: attributeIn(inside, 'after'),
    attributes: inside.replace(/=\s*("[^"]*"|'[^']*'|\{[^}]*\})/g, '').match(/[\w:-]+/g) ?? [],
    hasCaption: !inside.endsWith('/') && !/^\s*<\/(Timeline|Load)>/.test(mdx.slice(index + opening.length)),
    line: lineAt(prose, index),
  }));
}

export function findLinks(mdx: string): LinkReference[] {
  const prose = blank(mdx, [fencedCode, comment, inlineCode]);
  const links =
    /(?:\]\(\s*|^\[[^\]^]+\]:[ \t]*)<([^>\n]+)>|\]\(\s*([^\s)>]+)|^\[[^\]^]+\]:[ \t]*([^\s>]+)|\b(?:href|src)\s*=\s*["']([^"']+)/gm;
  return [...prose.matchAll(links)].map((match) => ({
    target: match[1] ?? match[2] ?? match[3] ?? match[4],
    line: lineAt(prose, match.index),
  }));
}

export function findHeadings(mdx: string): string[] {
  const headings = blank(mdx, [fencedCode, comment]).matchAll(/^#{1,6}[ \t]+(.+?)[ \t]*$/gm);
  return [...headings].map((match) => match[1].replace(/\[([^\]]*)\]\([^)]*\)/g, '$1'));
}
