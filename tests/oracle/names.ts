import fs from 'node:fs';
import path from 'node:path';
import { declareLibrary } from '../../src/compiler/declarations/declare';
import { DiagnosticBag } from '../../src/compiler/diagnostics/diagnostic-bag';
import type { TypeDefinition } from '../../src/compiler/symbols/definitions';
import { instantiate } from '../../src/compiler/symbols/types';
import { createLibrary } from '../../src/library/index';
import type { RealNamesData } from '../../src/library/real-names/index';
import { absentSignatures, type RealMethod } from './absent-signatures';
import { declaredTypeNames } from './declared-types';
import { runHost, type Sdk, withScratch } from './sdk';

/** A type as the host tool lists it; `members` repeats a name once for each overload. */
interface RealType {
  readonly fullName: string;
  readonly baseType: string | null;
  readonly interfaces: readonly string[];
  readonly members: readonly string[];
  readonly methods: readonly RealMethod[];
}

const NAMES_FILE = new URL('../../src/library/real-names/names.json', import.meta.url);

/** Rewrites the list of real names from the SDK's reference assemblies. */
export async function writeNames(sdk: Sdk): Promise<RealNamesData> {
  const types: RealType[] = await withScratch(sdk, async (scratch) => {
    const listing = path.join(scratch, 'types.json');
    await runHost(sdk, 'names', sdk.references, listing);
    return JSON.parse(fs.readFileSync(listing, 'utf8'));
  });
  types.sort((a, b) => (a.fullName < b.fullName ? -1 : 1));
  const topLevel = types.filter(({ fullName }) => !fullName.includes('+'));
  const declared = declareLibrary(createLibrary(), new DiagnosticBag());
  const ours = new Map(declared.map((type) => [type.fullName, type]));
  const described = typesToDetail(types).map((type) => ({
    name: type.fullName,
    ...describe(type, ours.get(type.fullName)),
  }));
  const data = {
    types: listByNamespace(topLevel, ({ fullName }) => [fullName.slice(fullName.lastIndexOf('.') + 1)]),
    ...absentSignatures(types, declared),
    details: Object.fromEntries(described.map(({ name, absent }) => [name, absent])),
    present: Object.fromEntries(described.map(({ name, present }) => [name, present])),
  };
  fs.writeFileSync(NAMES_FILE, `${JSON.stringify(data, null, 2)}\n`);
  return data;
}

function listByNamespace(types: RealType[], namesOf: (type: RealType) => readonly string[]): Record<string, string> {
  const lists = new Map<string, string[]>();
  for (const type of types) {
    const namespace = type.fullName.slice(0, type.fullName.lastIndexOf('.'));
    for (const name of namesOf(type)) lists.set(namespace, [...(lists.get(namespace) ?? []), name]);
  }
  return Object.fromEntries([...lists].map(([namespace, names]) => [namespace, [...new Set(names)].sort().join(' ')]));
}

/** The library's types, and those they inherit members from. */
function typesToDetail(types: RealType[]): RealType[] {
  const byName = new Map(types.map((type) => [type.fullName, type]));
  const wanted = new Set(declaredTypeNames());
  for (const name of wanted) {
    const type = byName.get(name);
    for (const parent of type?.baseType ? [type.baseType] : (type?.interfaces ?? [])) wanted.add(parent);
  }
  return types.filter(({ fullName }) => wanted.has(fullName));
}

/** Parts what the library lacks, which the engine needs to know, from what it has, which only a test does. */
function describe(
  { baseType, interfaces, members }: RealType,
  ours: TypeDefinition | undefined,
): { absent: string; present: string } {
  const countOf = (name: string): number => members.filter((member) => member === name).length;
  const isPresent = (name: string): boolean =>
    (ours?.membersNamed(name) ?? []).filter(
      ({ accessibility }) => accessibility !== 'internal' && accessibility !== 'private',
    ).length >= countOf(name);
  const names = [...new Set(members)].sort();
  const counted = names
    .filter((name) => !isPresent(name))
    .map((name) => (countOf(name) === 1 ? name : `${name}:${countOf(name)}`));
  // An interface keeps all of its list, through which it inherits members.
  const implemented =
    ours && baseType ? instantiate(ours).allInterfaces.map(({ definition }) => definition.fullName) : [];
  const lacked = interfaces.filter((name) => !implemented.includes(name)).sort();
  return {
    absent: [baseType ?? '', lacked.join(' '), counted.join(' ')].join('|'),
    present: names.filter(isPresent).join(' '),
  };
}
