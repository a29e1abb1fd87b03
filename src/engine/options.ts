import { defaultCores } from '../runtime/execute';
import { type HostName, hostNames } from '../runtime/hosts/host-name';
import type { ExploreOptions } from './results';

const maxCores = 256;

/** An option of `run` or `explore` has a value that makes no sense. */
export class OptionError extends Error {
  override readonly name = 'OptionError';
}

export interface Setting {
  readonly host: HostName;
  readonly cores: number;
  readonly stdin: () => string;
}

export function settingOf({
  host = 'console',
  cores = defaultCores,
  stdin = '',
  maxSchedules,
}: ExploreOptions): Setting {
  if (!hostNames.includes(host))
    throw new OptionError(`There is no host "${host}". The hosts are ${hostNames.join(', ')}.`);
  if (!Number.isInteger(cores) || cores < 1 || cores > maxCores) {
    throw new OptionError(`The number of cores must be a whole number from 1 to ${maxCores}, not ${cores}.`);
  }
  if (maxSchedules !== undefined && !(Number.isSafeInteger(maxSchedules) && maxSchedules >= 1)) {
    throw new OptionError(`The number of schedules must be a whole number from 1 up, not ${maxSchedules}.`);
  }
  let input: string | undefined;
  const read = (): string => {
    input ??= typeof stdin === 'string' ? stdin : stdin();
    return input;
  };
  return { host, cores, stdin: read };
}
