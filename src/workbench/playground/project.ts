import { strToU8, zipSync } from 'fflate';
import { strings } from '../strings';
import type { Program } from './program';

/** The settings under which the simulator is compared with .NET. It gives no warnings about null, so nor does this. */
const projectFile = `<Project Sdk="Microsoft.NET.Sdk">

  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>annotations</Nullable>
  </PropertyGroup>

</Project>
`;

export interface Project {
  readonly fileName: string;
  readonly zip: Uint8Array<ArrayBuffer>;
}

/** A console project in a folder named after the program. `cautions` go into its README. */
export function projectOf({ name, code, settings }: Program, cautions: readonly string[]): Project {
  const folder = name.replace(/\.cs$/, '');
  const { stdin, cores } = settings;
  const files = {
    'Playground.csproj': projectFile,
    'Program.cs': code,
    'README.md': strings.playground.readme(folder, stdin !== undefined, cores, cautions),
    ...(stdin !== undefined && { 'input.txt': stdin }),
  };
  const entries = Object.entries(files).map(([file, text]) => [`${folder}/${file}`, strToU8(text)]);
  return { fileName: `${folder}.zip`, zip: new Uint8Array(zipSync(Object.fromEntries(entries))) };
}
