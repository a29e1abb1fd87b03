import { editor } from './monaco-editor';
import type { TokenKind } from './theme';

const kindOfToken: readonly (readonly [token: string, kind: TokenKind])[] = [
  ['', 'plain'],
  ['delimiter', 'plain'],
  ['keyword', 'keyword'],
  ['keyword.async', 'async'],
  ['keyword.await', 'async'],
  ['string', 'literal'],
  ['number', 'literal'],
  ['comment', 'comment'],
];

/** Monaco's names for the colours of its pop-ups and underlines, under the page's variable for each. */
const pageColours: Readonly<Record<string, readonly string[]>> = {
  surface: ['editorWidget.background', 'editorHoverWidget.statusBarBackground'],
  border: ['editorWidget.border', 'editorHoverWidget.border', 'editorSuggestWidget.border'],
  strong: [
    'editorHoverWidget.foreground',
    'editorSuggestWidget.selectedForeground',
    'editorSuggestWidget.selectedIconForeground',
  ],
  accent: [
    'focusBorder',
    'textLink.foreground',
    'list.highlightForeground',
    'editorSuggestWidget.focusHighlightForeground',
  ],
  'sl-color-accent-low': ['editorSuggestWidget.selectedBackground'],
  wash: ['list.hoverBackground'],
  bad: ['editorError.foreground'],
  caution: ['editorWarning.foreground'],
  ours: ['editorInfo.foreground'],
};

/** Gives Monaco, which cannot read CSS variables, the page's code colours now and whenever the theme changes. */
export function followPageTheme(): void {
  applyTheme();
  new MutationObserver(applyTheme).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}

function applyTheme(): void {
  const page = document.documentElement;
  const variable = (name: string): string => getComputedStyle(page).getPropertyValue(`--${name}`).trim();
  const colour = (name: string): string => variable(`code-${name}`);
  editor.defineTheme('await-lab', {
    base: page.dataset.theme === 'light' ? 'vs' : 'vs-dark',
    inherit: false,
    rules: kindOfToken.map(([token, kind]) => ({
      token,
      foreground: colour(kind),
      fontStyle: kind === 'async' ? 'bold' : '',
    })),
    colors: {
      ...Object.fromEntries(
        Object.entries(pageColours).flatMap(([name, ids]) => ids.map((id) => [id, variable(name)])),
      ),
      ...Object.fromEntries([1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, colour('plain')])),
      'editor.background': colour('background'),
      'editor.foreground': colour('plain'),
      'editor.lineHighlightBackground': colour('current-line'),
      'editorLineNumber.foreground': colour('comment'),
      'editorLineNumber.activeForeground': colour('plain'),
    },
  });
  editor.setTheme('await-lab');
}
