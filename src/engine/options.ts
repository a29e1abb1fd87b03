import { defaultCores } from '../runtime/execute';
import { type HostName, hasUiThread, hostNames, isServer } from '../runtime/hosts/host-name';
import {
  maxCores,
  type Script,
  type ScriptedClick,
  type ScriptedRequests,
  scriptLimits,
} from '../runtime/hosts/script';
import type { ExploreOptions } from './results';

/** An option of `run` or `explore` has a value that makes no sense. */
export class OptionError extends Error {
  override readonly name = 'OptionError';
}

export interface Setting extends Script {
  readonly host: HostName;
  readonly cores: number;
  readonly stdin: () => string;
}

export function settingOf({
  host = 'console',
  cores = defaultCores,
  stdin = '',
  maxSchedules,
  clicks,
  requests,
}: ExploreOptions): Setting {
  if (!hostNames.includes(host))
    throw new OptionError(`There is no host "${host}". The hosts are ${hostNames.join(', ')}.`);
  checkRange('The number of cores', cores, 1, maxCores);
  if (clicks?.length) checkClicks(clicks, host);
  if (requests) checkRequests(requests, host);
  if (maxSchedules !== undefined && !(Number.isSafeInteger(maxSchedules) && maxSchedules >= 1)) {
    throw new OptionError(`The number of schedules must be a whole number from 1 up, not ${maxSchedules}.`);
  }
  let input: string | undefined;
  const read = (): string => {
    input ??= typeof stdin === 'string' ? stdin : stdin();
    return input;
  };
  return { host, cores, stdin: read, clicks, requests };
}

function checkRange(what: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new OptionError(`${what} must be a whole number from ${least} to ${most}, not ${value}.`);
}

function checkClicks(clicks: readonly ScriptedClick[], host: HostName): void {
  if (!hasUiThread(host)) {
    const hosts = hostNames.filter(hasUiThread).join(', ');
    throw new OptionError(`The ${host} host has no buttons to click. Clicks need one of these hosts: ${hosts}.`);
  }
  checkRange('The number of clicks', clicks.length, 0, scriptLimits.clicks);
  for (const { button, atMs } of clicks) {
    if (typeof button === 'string' ? button === '' : !(Number.isSafeInteger(button) && button >= 1)) {
      throw new OptionError(`A click needs a button's name, caption or number, not ${JSON.stringify(button)}.`);
    }
    checkRange("A click's time in milliseconds", atMs, 0, scriptLimits.ms);
  }
}

function checkRequests({ count, apartMs }: ScriptedRequests, host: HostName): void {
  if (!isServer(host)) {
    const hosts = hostNames.filter(isServer).join(', ');
    throw new OptionError(`The ${host} host takes no requests. They need one of these hosts: ${hosts}.`);
  }
  checkRange('The number of requests', count, 1, scriptLimits.requests);
  checkRange('The time between requests in milliseconds', apartMs, 0, scriptLimits.ms);
}
