/** The text of docs/supported.md. */
import type { Library } from '../src/compiler/symbols/library-type';
import { outlineTypes, type TypeOutline, visibleName } from '../src/library/outline';
import { refusedFeatures, supportedFeatures } from './language-features';

const introduction = `# Supported C# and .NET

<!-- Written by \`npm run reference\` from scripts/language-features.ts and the declarations in src/library. -->

The simulator runs the language features, types and members on this page. Valid C# that uses anything else is refused
with diagnostic AL0001, which names what is missing, and the outcome is \`unsupported\`. A few members also refuse
particular arguments when they run. [The simulator](simulator.md) lists where it is known to differ from .NET 10.`;

const libraryIntroduction = `## Library

A listed method may lack some of .NET's overloads, most often those that take a span. Inherited members are listed under
the base type, and \`new\` stands for the constructors.`;

function code(text: string): string {
  return `\`${text.replaceAll('|', '\\|')}\``;
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function compareText(a: string, b: string): number {
  return a.localeCompare(b, 'en', { numeric: true });
}

/** Types that differ only in their number of type parameters and say the same of themselves share a row. */
function typeRows(types: readonly TypeOutline[]): string[][] {
  const families = new Map<string, TypeOutline[]>();
  for (const outline of types.toSorted((a, b) => compareText(a.fullName, b.fullName))) {
    const key = `${outline.fullName.replace(/`\d+/g, '')} ${outline.type.doc}`;
    families.set(key, [...(families.get(key) ?? []), outline]);
  }
  return [...families.values()].map((family) => {
    const names = [...new Set(family.map(({ name }) => code(name)))];
    const members = family.flatMap((outline) =>
      outline.type.members.flatMap((member) => visibleName(member, outline) ?? []),
    );
    const { doc, checksOnly } = family[0].type;
    return [
      names.length > 2 ? `${names[0]} to ${names.at(-1)}` : names.join(', '),
      `${doc.replace(/[<|]/g, '\\$&')}${checksOnly ? ' Only in an exercise’s checks.' : ''}`,
      [...new Set(members)].sort(compareText).map(code).join(', '),
    ];
  });
}

export function referencePage(library: Library): string {
  const types = outlineTypes(library.types).filter(({ isPublic }) => isPublic);
  const namespaces = [...new Set(types.map(({ namespace }) => namespace))].sort(compareText);
  const sections = [
    introduction,
    '## Language',
    table(['Area', 'Supported'], Object.entries(supportedFeatures)),
    table(['Area', 'Refused'], Object.entries(refusedFeatures)),
    libraryIntroduction,
    ...namespaces.flatMap((namespace) => [
      `### ${namespace}`,
      table(['Type', 'Purpose', 'Members'], typeRows(types.filter((outline) => outline.namespace === namespace))),
    ]),
  ];
  return `${sections.join('\n\n')}\n`;
}
