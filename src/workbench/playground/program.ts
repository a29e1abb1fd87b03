import * as z from 'zod/mini';
import type { RunOptions } from '../../engine/results';
import { hasUiThread, hostNames, isServer } from '../../runtime/hosts/host-name';
import { maxCores, scriptLimits } from '../../runtime/hosts/script';

const usualCores = 4;

const whole = (least: number, most: number): z.ZodMiniNumberFormat => z.int().check(z.gte(least), z.lte(most));

/** The run options that the learner sets, as links and stored programs hold them. */
export const settingsSchema = z.strictObject({
  host: z.enum(hostNames),
  cores: whole(1, maxCores),
  stdin: z.optional(z.string()),
  clicks: z.optional(
    z
      .array(
        z.strictObject({
          button: z.union([whole(1, Number.MAX_SAFE_INTEGER), z.string().check(z.minLength(1))]),
          atMs: whole(0, scriptLimits.ms),
        }),
      )
      .check(z.maxLength(scriptLimits.clicks)),
  ),
  requests: z.optional(z.strictObject({ count: whole(1, scriptLimits.requests), apartMs: whole(0, scriptLimits.ms) })),
});

export type Settings = z.infer<typeof settingsSchema>;

/** All that the playground shows, and that a link carries. */
export interface Program {
  /** Of its file, such as `hang.cs`. */
  readonly name: string;
  readonly code: string;
  readonly settings: Settings;
  /** Of the run to show at once. */
  readonly schedule?: string;
}

export const fileNamePattern = /^[A-Za-z0-9][\w-]{0,120}\.cs$/;

export const newProgram: Program = {
  name: 'Program.cs',
  code: 'Console.WriteLine("Before");\nawait Task.Delay(500);\nConsole.WriteLine("After");\n',
  settings: { host: 'console', cores: usualCores },
};

/** The same options always give the same settings, without those that are empty or that the host does not take. */
export function settingsOf({ host = 'console', cores = usualCores, stdin, clicks, requests }: RunOptions): Settings {
  return {
    host,
    cores,
    ...(typeof stdin === 'string' && stdin !== '' && { stdin }),
    ...(hasUiThread(host) && clicks?.length && { clicks: clicks.map(({ button, atMs }) => ({ button, atMs })) }),
    ...(isServer(host) && requests && { requests: { count: requests.count, apartMs: requests.apartMs } }),
  };
}

export function areSame(first: RunOptions, second: RunOptions): boolean {
  return JSON.stringify(settingsOf(first)) === JSON.stringify(settingsOf(second));
}

/** A program that the picker offers. */
export interface Offered extends Program {
  /** What follows `#example=` in its address. */
  readonly id: string;
  readonly title: string;
  readonly about?: string;
}

export interface Shelf {
  readonly title: string;
  readonly programs: readonly Offered[];
}
