/** The web that `HttpClient` talks to. A request's address says how it is answered; see docs/stand-ins.md. */
import { Halt } from '../../vm/routine';
import { absoluteText, type UriParts, unescapeData } from './uri-parts';

const defaultLatencyMs = 100;

export interface ScriptedAnswer {
  readonly latencyMs: number;
  readonly isUnknownHost: boolean;
  readonly status: number;
  readonly body: string;
}

export function answerFor(address: UriParts): ScriptedAnswer {
  const settings = new Map(
    address.query
      .slice(1)
      .split('&')
      .map((setting) => /^([^=]*)=?(.*)$/s.exec(setting) ?? [])
      .map(([, name, value]) => [name, unescapeData(value)]),
  );
  const whole = (name: string, fallback: number, least: number, most: number): number => {
    const text = settings.get(name);
    if (text === undefined || !/^\d+$/.test(text)) return fallback;
    if (Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Halt('unsupported', `?${name}=${text} in an address: the scripted web takes ${least} to ${most}`);
  };
  return {
    latencyMs: whole('delay', defaultLatencyMs, 0, 86_400_000),
    isUnknownHost: /(^|\.)invalid\.?$/.test(address.host),
    status: whole('status', 200, 100, 999),
    body: settings.get('body') ?? `Response from ${absoluteText({ ...address, query: '', fragment: '' })}`,
  };
}
