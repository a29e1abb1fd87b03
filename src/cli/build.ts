import { existsSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { findCourse } from './course-folder';
import { indent, plural, printBlocks } from './report';
import { webSite } from './site/assemble';
import { renderCourse } from './site/render-course';
import { type PlannedWrite, planFolder } from './site/write-folder';
import { UsageError } from './usage-error';

export interface BuildFlags {
  readonly out?: string;
  readonly base?: string;
}

const mostNamed = 20;

/** Writes a course's site. If anything is in the way, nothing is written. */
export async function buildCommand(given: string | undefined, { out, base }: BuildFlags): Promise<number> {
  const folder = findCourse(given);
  if (!out) throw new UsageError('Name the folder to write, with --out DIR.');
  checkOut(out, folder);
  const rendered = await renderCourse(folder);
  const site = await webSite(rendered, base);
  write(() => [planFolder(out, site)]);
  const where = base ? `under ${base}` : 'under any path';
  printBlocks(process.stdout, [`Wrote ${plural(rendered.pages.size, 'page')} to ${out}, to be served ${where}.`]);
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

function write(plan: () => readonly PlannedWrite[]): void {
  try {
    const writes = plan();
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
    if (error instanceof Error && 'syscall' in error)
      throw new UsageError(`The site cannot be written. ${error.message}`);
    throw error;
  }
}
