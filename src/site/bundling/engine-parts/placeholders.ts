/** Writes what stands for a part's exports in the core. It holds what every compilation reads, taken from the real value. */
import { isExtension, scanMember } from '../../../compiler/declarations/library-scan';
import type { CatalogueEntry } from '../../../compiler/diagnostics/catalogue/entry';
import type { LibraryType } from '../../../compiler/symbols/library-type';

const json = JSON.stringify;

/** What the written code calls. In each, `real` gives the export that it stands for. */
export const helpers = `
export const forward = (real) => (...args) => real()(...args);
export const type = (real, [namespace, header, extensionNames = [], checksOnly]) =>
  placeholder(real, { namespace, header, extensionNames, checksOnly });
export const types = (real, outlines) => outlines.map((outline, index) => type(() => real()[index], outline));
export const entries = (real, codesBySeverity) => Object.fromEntries(
  Object.entries(codesBySeverity).flatMap(([severity, codes]) =>
    codes.split(' ').map((code) => [code, placeholder(() => real()[code], { severity })])));
`;

/** A call of a helper; undefined for a kind of value that nothing can stand for. */
export function placeholderFor(value: unknown, real: string): string | undefined {
  if (typeof value === 'function') return String(value).startsWith('class') ? undefined : `forward(${real})`;
  if (isType(value)) return `type(${real}, ${json(outlineOf(value))})`;
  if (Array.isArray(value)) return value.every(isType) ? `types(${real}, ${json(value.map(outlineOf))})` : undefined;
  if (!isObject(value) || !Object.values(value).every(isEntry)) return undefined;
  const codes: Record<string, string> = {};
  for (const [code, { severity }] of Object.entries(value as Record<string, CatalogueEntry>))
    codes[severity] = codes[severity] ? `${codes[severity]} ${code}` : code;
  return `entries(${real}, ${json(codes)})`;
}

function outlineOf({ namespace, header, members, checksOnly }: LibraryType): unknown[] {
  const extensionNames = [...new Set(members.filter(isExtension).map(({ signature }) => scanMember(signature).name))];
  if (checksOnly) return [namespace, header, extensionNames, checksOnly];
  return extensionNames.length > 0 ? [namespace, header, extensionNames] : [namespace, header];
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isType(value: unknown): value is LibraryType {
  return isObject(value) && 'header' in value && 'members' in value;
}

function isEntry(value: unknown): value is CatalogueEntry {
  return isObject(value) && 'severity' in value;
}
