/** Finds the hand-ins among files and ZIPs. Whatever is wrong with one file becomes a notice about that file alone. */
import type { Answer, HandIn } from './hand-in';
import { causeOf, InputError, listed, type Notice, notice } from './notice';
import { ForeignFile, maxHandInBytes, readHandIn } from './read-hand-in';
import { questionsOf, type Rubric } from './rubric';
import { type Sender, senderOf } from './sender';
import { isLitter, isZip, type Source, sourceOfBytes } from './source';
import { listZip, unzipEntry, type ZipEntry } from './zip';

export interface Submission extends HandIn {
  readonly path: string;
  readonly sender: Sender | undefined;
  /** About its answers. They matter only if it is the one that is graded. */
  readonly notices: readonly Notice[];
}

export interface Collection {
  readonly submissions: readonly Submission[];
  readonly notices: readonly Notice[];
}

export const maxZipDepth = 4;
export const maxInnerZipBytes = 100_000_000;

/**
 * What an entry may inflate to, with all that is nested in it. Text shrinks to about a tenth. Each entry has its own
 * allowance, so that none can use up another's.
 */
const allowanceOf = ({ packedSize }: ZipEntry): Allowance => ({ left: 500_000 + 100 * packedSize });

interface Allowance {
  left: number;
}

/** Documents that are ZIPs underneath, and other things that are not worth inflating. */
const foreignName = /\.(docx|xlsx|pptx|od[tsp]|pages|jar|nupkg|pdf|png|jpe?g|gif|heic|mp4|mov|dll|exe|pdb)$/i;

const megabytes = (bytes: number): string => `${Number((bytes / 1e6).toFixed(1)).toLocaleString('en')} MB`;

/** `onFile` is awaited after each file, which lets a page draw, or stop the reading by throwing. */
export async function collect(
  sources: Iterable<Source>,
  rubric: Rubric,
  onFile: (found: number) => void | Promise<void> = () => {},
): Promise<Collection> {
  const collector = new Collector(rubric, onFile);
  for (const source of sources) await collector.take(source.path, async () => source, []);
  return { submissions: collector.submissions, notices: collector.notices };
}

class Collector {
  readonly submissions: Submission[] = [];
  readonly notices: Notice[] = [];
  private readonly assigned: ReadonlySet<string>;
  private readonly existing: ReadonlySet<string>;

  constructor(
    private readonly rubric: Rubric,
    private readonly onFile: (found: number) => void | Promise<void>,
  ) {
    this.assigned = new Set(questionsOf(rubric).map(({ id }) => id));
    this.existing = new Set(rubric.exercises);
  }

  /** `within` has an allowance for each ZIP that the file is in. */
  async take(path: string, open: () => Promise<Source>, within: readonly Allowance[]): Promise<void> {
    let zip: { source: Source; entries: ZipEntry[] } | undefined;
    try {
      if (foreignName.test(path)) throw new ForeignFile();
      const source = await open();
      if (!isZip(await source.read(0, Math.min(4, source.size)))) await this.takeHandIn(source);
      else if (within.length < maxZipDepth) zip = { source, entries: await listZip(source) };
      else throw new InputError(`It is a ZIP inside ${maxZipDepth} others, so it was not opened.`);
    } catch (error) {
      // A learner's own ZIP may hold a whole project, which is worth one notice at most.
      if (!(error instanceof ForeignFile && within.length > 1)) {
        const message = error instanceof InputError ? error.message : `It cannot be read: ${causeOf(error)}`;
        this.notices.push(notice('unreadable', path, message));
      }
    }
    if (zip) await this.takeZip(zip.source, zip.entries, within);
    await this.onFile(this.submissions.length);
  }

  private async takeZip(zip: Source, entries: readonly ZipEntry[], within: readonly Allowance[]): Promise<void> {
    const before = this.submissions.length + this.notices.length;
    for (const entry of entries) {
      if (entry.name.split('/').some((name) => !/^\.\.?$/.test(name) && isLitter(name))) continue;
      const path = `${zip.path}/${entry.name}`;
      const allowances = [...within, allowanceOf(entry)];
      await this.take(path, async () => sourceOfBytes(path, await inflated(zip, entry, allowances)), allowances);
      // The ZIP around this one has had all that it may have, and has been reported.
      if (within.some(({ left }) => left < 0)) return;
    }
    if (this.submissions.length + this.notices.length === before) {
      this.notices.push(notice('unreadable', zip.path, 'This ZIP holds no hand-in.'));
    }
  }

  private async takeHandIn({ path, size, read }: Source): Promise<void> {
    if (size > maxHandInBytes) throw tooLarge(size);
    const { handIn, spoiled } = readHandIn(await read(0, size), this.rubric.course);
    const notices = [...spoiled]
      .filter(([id]) => this.assigned.has(id))
      .map(([id, fault]) => notice('unreadable', path, `The answer to ${id} ${fault}. The others are graded.`));
    const answers = new Map<string, Answer>();
    const gone: string[] = [];
    for (const [id, answer] of handIn.answers) {
      if (this.assigned.has(id)) answers.set(id, answer);
      else if (!this.existing.has(id)) gone.push(id);
    }
    if (gone.length > 0) {
      notices.push(notice('older-course', path, `The course no longer has ${listed(gone)}. The rest is graded.`));
    }
    this.submissions.push({ ...handIn, answers, path, sender: senderOf(path), notices });
  }
}

function tooLarge(size: number): InputError {
  return new InputError(
    `It is too large: ${megabytes(size)}, where a hand-in has ${megabytes(maxHandInBytes)} at most.`,
  );
}

async function inflated(zip: Source, entry: ZipEntry, allowances: readonly Allowance[]): Promise<Uint8Array> {
  const { name, size } = entry;
  if (!/\.zip$/i.test(name) && size > maxHandInBytes) throw tooLarge(size);
  if (size > maxInnerZipBytes)
    throw new InputError(`It is too large, at ${megabytes(size)}. Unpack the ZIP around it.`);
  // From the inside out, so that an entry that is too much by itself costs the ZIPs around it nothing.
  for (const allowance of allowances.toReversed()) {
    allowance.left -= size;
    if (allowance.left < 0) throw new InputError('It inflates to far more than a hand-in would, so it was not read.');
  }
  return unzipEntry(zip, entry);
}
