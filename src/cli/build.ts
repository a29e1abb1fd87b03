import { existsSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { findCourse } from './course-folder';
import { isSystemError } from './fault';
import { indent, plural, printBlocks } from './report';
import { webSite } from './site/assemble';
import { renderCourse } from './site/render-course';
import { planPackage, scormPackage } from './site/scorm-package';
import { type PlannedWrite, planFolder } from './site/write-folder';
import { UsageError } from './usage-error';

export interface BuildFlags {
  readonly out?: string;
  readonly base?: string;
  readonly scorm?: string;
}

const mostNamed = 20;

/** Writes a course's site, its SCORM package, or both. If anything is in the way, nothing is written. */
export async function buildCommand(given: string | undefined, { out, base, scorm }: BuildFlags): Promise<number> {
  const folder = findCourse(given);
  if (!out && !scorm) throw new UsageError('Name the folder to write, with --out DIR.');
  if (scorm !== undefined && !/\.zip$/i.test(scorm)) throw new UsageError('Give --scorm a name that ends in .zip.');
  if (out) checkOut(out, folder);
  const rendered = await renderCourse(folder);
  const plans: (() => PlannedWrite)[] = [];
  const news: string[] = [];
  if (out) {
    const site = await webSite(rendered, base);
    plans.push(() => planFolder(out, site));
    news.push(`Wrote ${plural(site.size, 'file')} to ${out}, to be served under ${base ?? 'any path'}.`);
  }
  if (scorm) {
    const zip = await scormPackage(rendered);
    plans.push(() => planPackage(scorm, zip));
    news.push(`Wrote the SCORM 1.2 package ${scorm} (${(zip.length / 1e6).toFixed(1)} MB).`);
  }
  write(plans);
  printBlocks(process.stdout, [news.join('\n')]);
  return 0;
}

function checkOut(out: string, course: string): void {
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw new UsageError(`${out} is a file. Name a folder with --out.`);
  const within = (path: string): string => realpathSync(path).replace(/[\\/]?$/, sep);
  if (within(course).startsWith(within(out))) {
    throw new UsageError(
      `${out} holds the course itself, so hosting it would publish the solutions. Name a folder of its own with --out.`,
    );
  }
}

function write(plans: readonly (() => PlannedWrite)[]): void {
  try {
    const writes = plans.map((plan) => plan());
    const obstacles = writes.flatMap((each) => each.obstacles);
    if (obstacles.length > 0) {
      const more = obstacles.length > mostNamed ? [`and ${obstacles.length - mostNamed} more`] : [];
      const list = indent([...obstacles.slice(0, mostNamed), ...more].join('\n'));
      throw new UsageError(
        `Nothing was written, because a build replaces only what it made:\n${list}\nMove that away, or build to another place.`,
      );
    }
    for (const each of writes) each.carryOut();
  } catch (error) {
    if (isSystemError(error)) throw new UsageError(`The site cannot be written. ${error.message}`);
    throw error;
  }
}
