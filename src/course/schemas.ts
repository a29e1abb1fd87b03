/** The YAML that an author writes. Each description doubles as the advice given when the setting is wrong. */
import { z } from 'zod';
import type { FindingKind } from '../findings/finding';
import { hostNames } from '../runtime/hosts/host-name';
import { outcomes } from '../runtime/outcome';

const courseFormat = 1;

export const referenceFolder = 'reference';

export const namePattern = /^[a-z0-9]+(-[a-z0-9]+)*$/;

/** Keyed by kind, so that a new kind of finding cannot be forgotten here. */
const findingKinds: { readonly [Kind in FindingKind]: Kind } = {
  deadlock: 'deadlock',
  'data-race': 'data-race',
  'unhandled-exception': 'unhandled-exception',
  'unobserved-exception': 'unobserved-exception',
  'unfinished-work': 'unfinished-work',
  'ui-freeze': 'ui-freeze',
  'pool-starvation': 'pool-starvation',
  'value-task-reused': 'value-task-reused',
  'cross-thread-access': 'cross-thread-access',
  limit: 'limit',
  unsupported: 'unsupported',
};

const name = z.string().regex(namePattern, 'expected lower-case letters, digits and hyphens');
const text = z.string().trim().min(1, 'expected some text');
const host = z.enum(hostNames);
const findingKind = z.enum(findingKinds);

export const courseSchema = z.strictObject({
  format: z.literal(courseFormat).describe(`the version of this file's format, which is ${courseFormat}`),
  id: name.describe("a name that never changes, under which learners' progress is kept"),
  title: text.describe("the course's title"),
  description: z.string().default('').describe('a sentence about the course'),
  logo: z
    .string()
    .regex(/^(?![/\\]|.*\.\.).+\.(svg|png|jpe?g|gif|webp|avif)$/i, "expected a picture in the course's folder")
    .optional()
    .describe('the name of an SVG, PNG or JPEG file beside course.yaml'),
  chapters: z
    .array(z.strictObject({ id: name, title: text.optional(), lessons: z.array(name).min(1).optional() }))
    .min(1)
    .describe('a list of chapters, each with an id (its folder), a title and a list of lessons (their folders)'),
  reference: z.array(name).default([]).describe('a list of reference pages, such as [glossary, cheat-sheet]'),
  routes: z
    .array(z.strictObject({ title: text, description: z.string().default(''), lessons: z.array(name).min(1) }))
    .default([])
    .describe('a list of routes, each with a title, a description and a list of lessons'),
  assignments: z
    .array(
      z.strictObject({
        id: name,
        title: text,
        exercises: z
          .record(z.string(), z.number().nonnegative())
          .refine((points) => Object.keys(points).length > 0, 'expected an exercise'),
      }),
    )
    .default([])
    .describe(
      'a list of assignments, each with an id, a title and "exercises", whose lines are "LESSON/EXERCISE: POINTS"',
    ),
  withholdSolutions: z.boolean().default(false).describe('true, to keep the solutions out of the site, or false'),
  showSolutions: z
    .array(z.string())
    .default([])
    .describe('a list of the lessons and exercises whose solutions are shown all the same'),
});

/** Loose, because the site understands more settings than the course needs. */
export const frontmatterSchema = z.looseObject({
  title: text.describe("the page's title"),
  description: z.string().default('').describe('a sentence about the page'),
});

const ending = {
  outcome: z.enum(outcomes).default('completed').describe('how the program ends'),
  output: z.string().describe('everything that the program prints, after "output: |"'),
};

export const exampleSchema = z.strictObject({
  host: host.default('console').describe('the host that runs the example'),
  ...ending,
  findings: z.array(findingKind).default([]).describe('a list of the kinds of finding that the run reports'),
  diagnostics: z.array(z.string()).default([]).describe('a list of the warning and error codes, such as [CS4014]'),
  virtualMs: z.number().nonnegative().optional().describe('how long the run takes, in virtual milliseconds'),
  alternatives: z
    .array(z.strictObject(ending))
    .default([])
    .describe('a list of the outcome and output of each other way in which the program can end'),
});

const exercise = {
  title: text.describe("the exercise's title"),
  task: text.describe('what the learner is asked to do, in Markdown'),
  hints: z.array(text).default([]).describe('a list of hints, from a nudge to nearly the answer'),
};

export const codeExerciseSchema = z.strictObject({
  kind: z.literal('code'),
  ...exercise,
  hosts: z.array(host).min(1).default(['console']).describe('a list of the hosts on which every check runs'),
  expects: text.optional().describe('what the checks use of an answer, to complete "The exercise expects ..."'),
  file: z
    .string()
    .regex(/^(?!(support|checks)\.cs$)[\w.-]+\.cs$/i, 'expected a name such as Downloader.cs')
    .optional()
    .describe("the file of the lesson's application that this stage edits"),
  allow: z
    .array(findingKind.exclude(['limit', 'unsupported']))
    .default([])
    .describe('a list of the kinds of finding that do not fail a check'),
});

export const predictExerciseSchema = z.strictObject({
  kind: z.literal('predict'),
  ...exercise,
  ask: z.enum(['order', 'outcome', 'output']).describe('what the learner predicts: order, outcome or output'),
  host: host.default('console').describe('the host that runs the program'),
  choices: z.array(z.string()).default([]).describe('a list of outputs to pick from'),
  explanation: text.describe('why the program does what it does, in Markdown'),
});

export const scheduleExerciseSchema = z.strictObject({
  kind: z.literal('schedule'),
  ...exercise,
  host: host.default('console').describe('the host that runs the program'),
  goal: z
    .strictObject({ outcome: z.enum(['completed', 'crashed', 'deadlock']).optional(), output: z.string().optional() })
    .refine(({ outcome, output }) => outcome !== undefined || output !== undefined, 'expected an outcome or an output')
    .describe(
      'how the run must end: "outcome" (completed, crashed or deadlock), "output" (all that it prints), or both',
    ),
  explanation: text.describe('why the goal can be reached, in Markdown'),
});

export const exerciseKindSchema = z.looseObject({
  kind: z.enum(['code', 'predict', 'schedule']).describe('the kind of exercise: code, predict or schedule'),
});
