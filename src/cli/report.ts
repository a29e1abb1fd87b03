/** Results as text for a terminal. */
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { SourceFile } from '../compiler/source';
import type { Finding } from '../findings/finding';

const excerptWidth = 120;

export function printJson(result: object): void {
  process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
}

export function indent(text: string, margin = '  '): string {
  return text.replace(/^(?=.)/gm, margin);
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Writes blocks of text, with a blank line between them. */
export function printBlocks(stream: NodeJS.WritableStream, blocks: readonly string[]): void {
  if (blocks.length > 0) stream.write(`${blocks.join('\n\n')}\n`);
}

function lineOf(files: readonly SourceFile[], name: string, line: number): string | undefined {
  return files.find((file) => file.name === name)?.text.split(/\r\n|[\r\n\u0085\u2028\u2029]/)[line - 1];
}

/** Keeps columns in place, and keeps a file's control characters away from the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function excerpt({ line, column, endLine, endColumn }: Diagnostic, text: string): string[] {
  const from = Math.max(0, column - excerptWidth + 20);
  const shown = printable(text.slice(from, from + excerptWidth));
  const start = column - 1 - from;
  const end = Math.min(shown.length, endLine === line ? endColumn - 1 - from : shown.length);
  const underline = ' '.repeat(start) + '^'.repeat(Math.max(1, end - start));
  return [`${line} | ${shown}`, `${' '.repeat(String(line).length)} | ${underline}`];
}

export function formatDiagnostic(diagnostic: Diagnostic, files: readonly SourceFile[]): string {
  const { file, line, column, severity, code, message, explanation } = diagnostic;
  const text = lineOf(files, file, line);
  const details = [...(text === undefined ? [] : excerpt(diagnostic, text)), explanation].join('\n');
  return `${file}(${line},${column}): ${severity} ${code}: ${message}\n${indent(details)}`.trimEnd();
}

export function formatSteps({ steps }: Finding, files: readonly SourceFile[]): string[] {
  return steps.map(({ text, at }, index) => {
    const code = at && lineOf(files, at.file, at.line);
    const place = at && code ? `\n   ${at.file}:${at.line} | ${printable(code).trim().slice(0, excerptWidth)}` : '';
    return indent(`${index + 1}. ${text}${place}`);
  });
}

export function formatFinding(finding: Finding, files: readonly SourceFile[]): string {
  return [
    `${finding.summary} [${finding.kind}]`,
    ...formatSteps(finding, files),
    ...(finding.remedy ? [indent(finding.remedy)] : []),
  ].join('\n');
}
