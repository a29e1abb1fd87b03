import { lstatSync, readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import type { Course } from '../../course/course';
import { escapePath } from '../../site/escape-path';
import { launcherFile, lmsSite } from './assemble';
import { digestOf, type Files } from './files';
import { madeOf, readRecord, recordName, writeRecord } from './record';
import type { RenderedCourse } from './render-course';
import { changedSince, notMade, type PlannedWrite, replaceFile } from './write-folder';

/** A SCORM 1.2 package with the whole course as its one unit. */
export async function scormPackage(rendered: RenderedCourse): Promise<Uint8Array> {
  const site = await lmsSite(rendered);
  const files: Files = new Map([['imsmanifest.xml', Buffer.from(manifest(rendered.course, site))], ...site]);
  return zipSync({ ...Object.fromEntries(files), [recordName]: writeRecord(madeOf(files)) });
}

/** Plans to write a package, over nothing or over one that is as a build left it. */
export function planPackage(file: string, zip: Uint8Array): PlannedWrite {
  const found = lstatSync(file, { throwIfNoEntry: false });
  const fault = found && (found.isFile() ? faultOf(readFileSync(file)) : notMade);
  return { obstacles: fault ? [`${file} ${fault}`] : [], carryOut: () => replaceFile(file, zip) };
}

function faultOf(zip: Uint8Array): string | undefined {
  try {
    const made = readRecord(unzipSync(zip, { filter: ({ name }) => name === recordName })[recordName]);
    if (!made) return notMade;
    const entries = Object.entries(
      unzipSync(zip, { filter: ({ name }) => name !== recordName && !name.endsWith('/') }),
    );
    return entries.every(([path, content]) => made.get(path)?.includes(digestOf(content))) ? undefined : changedSince;
  } catch {
    return notMade;
  }
}

/** The identifiers never change, because a learning system keeps its learners' results under them. */
function manifest({ id, title }: Course, site: Files): string {
  const name = [...title.replace(/\p{Cc}/gu, ' ')].slice(0, 200).join('');
  const heading = `<title>${name.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="await-lab.${id}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      ${heading}
      <item identifier="course" identifierref="site" isvisible="true">
        ${heading}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="site" type="webcontent" adlcp:scormtype="sco" href="${launcherFile}">
${[...site.keys()].map((path) => `      <file href="${escapePath(path)}"/>`).join('\n')}
    </resource>
  </resources>
</manifest>
`;
}
