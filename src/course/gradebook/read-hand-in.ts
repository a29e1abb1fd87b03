import * as z from 'zod/mini';
import { decodeSource } from '../../compiler/syntax/decode';
import { type Answer, type HandIn, handInFormat, maxNameLength } from './hand-in';
import { causeOf, clipped, InputError, oneLine } from './notice';

/** More than a browser can store for a site. */
export const maxHandInBytes = 8_000_000;
export const maxAnswerLength = 200_000;

const label = z.nullish(z.union([z.string(), z.number()]));
const bodySchema = z.object({
  course: z.string(),
  learner: z.object({ name: label, id: label }),
  createdAt: z.string().check(z.refine((text) => /^\d{4}-/.test(text) && !Number.isNaN(Date.parse(text)))),
  answers: z.record(z.string(), z.unknown()),
});
const answerSchema = z.union([
  z.object({ code: z.string() }),
  z.object({ prediction: z.array(z.string()) }),
  z.object({ moves: z.array(z.number()) }),
]);

/** The file is no attempt at a hand-in, as opposed to one that went wrong. */
export class ForeignFile extends InputError {
  constructor() {
    super('It is not a hand-in. A hand-in is the .json file that the course’s progress page downloads.');
  }
}

export interface HandInReading {
  readonly handIn: HandIn;
  /** Why each of these answers was left out, by exercise id. */
  readonly spoiled: ReadonlyMap<string, string>;
}

/** Throws an `InputError`. One bad answer does not spoil the others. */
export function readHandIn(bytes: Uint8Array, course: string): HandInReading {
  const { data, error } = bodySchema.safeParse(parseEnvelope(decodeSource(bytes).trim()));
  if (!data)
    throw new InputError(`It is damaged: "${error.issues[0].path.join('.')}" is missing or has a wrong value.`);
  if (data.course !== course) {
    throw new InputError(`It belongs to the course "${clipped(data.course, 60)}", and this course is "${course}".`);
  }
  const [name, id] = [data.learner.name, data.learner.id].map((text) =>
    clipped(oneLine(String(text ?? '')), maxNameLength),
  );
  if (!name && !id) throw new InputError('It has neither a name nor an id.');

  const answers = new Map<string, Answer>();
  const spoiled = new Map<string, string>();
  for (const [exercise, given] of Object.entries(data.answers)) {
    const answer = answerSchema.safeParse(given).data;
    if (!answer) spoiled.set(exercise, 'is damaged');
    else if (('code' in answer ? answer.code : JSON.stringify(answer)).length > maxAnswerLength) {
      spoiled.set(exercise, `is too large, at over ${maxAnswerLength.toLocaleString('en')} characters`);
    } else answers.set(exercise, answer);
  }
  const createdAt = new Date(data.createdAt).toISOString();
  return { handIn: { course, learner: { name, id }, createdAt, answers }, spoiled };
}

function parseEnvelope(text: string): unknown {
  if (text === '') throw new InputError('It is empty.');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    if (!/^\{\s*("|$)/.test(text) && !text.includes(handInFormat)) throw new ForeignFile();
    throw new InputError(`It is cut short or damaged: it is not valid JSON (${causeOf(error)}).`);
  }
  const head = z.object({ format: z.string(), version: z.optional(z.unknown()) }).safeParse(json).data;
  if (head?.format === 'await-lab-progress') {
    throw new InputError(
      'It is a progress export, not a hand-in. Ask the learner to press "Download hand-in" on the progress page.',
    );
  }
  if (head?.format !== handInFormat) throw new ForeignFile();
  if (typeof head.version !== 'number') throw new InputError('It is damaged: "version" is missing or is no number.');
  if (head.version !== 1) {
    throw new InputError(`It is in version ${head.version} of the format, and this release reads only version 1.`);
  }
  return json;
}
