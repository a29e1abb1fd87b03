/** Holds what the built-in course's reference pages quote against what was recorded from real .NET. */
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { builtInCourse } from '../../src/course/built-in';
import { findHeadings } from '../../src/course/references';
import { listPrograms, type Program, readRecording } from '../oracle/corpus';

const read = (page: string): string =>
  fs.readFileSync(path.join(builtInCourse(), 'reference', page, 'index.mdx'), 'utf8');
const programs = listPrograms();

/** Every diagnostic, exception and line of output, as `CODE: message` or `Type: message`. */
function messagesOf(program: Program): string[] {
  const { diagnostics = [], exception, logged = [], stdout = '' } = readRecording(program) ?? {};
  return [
    ...diagnostics.map(({ code, message }) => `${code}: ${message}`),
    ...(exception ? [`${exception.type}: ${exception.message}`] : []),
    ...logged.flatMap((entry) => entry.split('\n')),
    ...stdout.split('\n'),
  ];
}

/** A quotation is a block quote that holds only code. In it, "…" stands for any words. */
function unrecorded(text: string, recorded: readonly string[]): string[] {
  const quotations = text.split('\n').filter((line) => line.startsWith('> '));
  expect(quotations.length).toBeGreaterThan(0);
  return quotations.filter((line) => {
    const parts = line.replace(/^> `(.*)`$/, '$1').split('…');
    const pattern = new RegExp(`\\b${parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('.*')}$`);
    return !recorded.some((message) => pattern.test(message));
  });
}

describe('What is wrong with my code?', () => {
  const [dotnet, frameworks] = read('what-is-wrong').split('## Exceptions from a framework');
  const isStandIn = ({ setting }: Program): boolean =>
    ['wpf', 'winforms', 'aspnet', 'unity'].includes(setting?.host ?? '');
  const real = programs.filter((program) => !isStandIn(program)).flatMap(messagesOf);

  it('quotes only messages that Roslyn and .NET gave', () => {
    expect(unrecorded(dotnet, real)).toEqual([]);
  });

  it('quotes a framework that does not run on Linux as its stand-in words it', () => {
    expect(unrecorded(frameworks, programs.filter(isStandIn).flatMap(messagesOf))).toEqual([]);
  });

  it.each([
    "> `CS4009: Cannot await 'void'`",
    '> `CS4008: Cannot await`',
    '> `IOException: The channel has been closed.`',
  ])('would notice the misquotation %s', (line) => {
    expect(unrecorded(line, real)).toEqual([line]);
  });
});

it('has each snippet of the cheat sheet in a program that ran on .NET', () => {
  const [program] = programs.filter(({ name }) => name === 'async/cheat-sheet-idioms');
  const squeeze = (code: string): string => code.replace(/\s+/g, ' ').trim();
  const source = squeeze(program.files[0].text);
  // A blank line in a snippet parts pieces that belong in different methods.
  const pieces = [...read('cheat-sheet').matchAll(/```csharp\n(.*?)```/gs)].flatMap(([, code]) => code.split('\n\n'));

  expect(readRecording(program)?.outcome).toBe('completed');
  expect(pieces.length).toBeGreaterThan(0);
  expect(pieces.map(squeeze).filter((piece) => !source.includes(piece))).toEqual([]);
});

it('keeps the glossary in alphabetical order, with a link in each entry', () => {
  const glossary = read('glossary');
  const terms = findHeadings(glossary);
  const entries = glossary.split(/^## /m).slice(1);

  expect(terms).toEqual([...terms].sort((a, b) => a.localeCompare(b, 'en')));
  expect(entries.filter((entry) => !/\]\(\/[a-z-]+\/[a-z-]+\/\)/.test(entry))).toEqual([]);
});
