import { isRecord, type Json } from '../../text/json.ts';

/** Where a value travels. Each place can carry less than the one before it. */
export type Channel = 'json' | 'form' | 'header' | 'path';

// fetch sets these itself or refuses them.
const TRANSPORT =
  /^(connection|content-(length|type)|expect|host|keep-alive|transfer-encoding|upgrade)$/i;
// fetch adds these to a request that lacks them.
const ALWAYS_SENT = /^(accept(-encoding|-language)?|sec-fetch-mode|user-agent)$/i;

export function isToken(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name);
}

export const isTransportHeader = (name: string): boolean => TRANSPORT.test(name);
export const isAlwaysSent = (name: string): boolean => ALWAYS_SENT.test(name);
export const isWellFormed = (text: string): boolean => !/\p{Cs}/u.test(text);

/** What arrives of a value outside JSON, where null and empty lists or objects cannot be written. */
export function arriving(value: Json | undefined): Json | undefined {
  if (value === null || value === undefined) return undefined;
  if (typeof value !== 'object') return value;
  const kept = Object.entries(value).flatMap(([name, item]): [string, Json][] => {
    const left = arriving(item);
    return left === undefined ? [] : [[name, left]];
  });
  if (kept.length === 0) return undefined;
  return Array.isArray(value) ? kept.map(([, item]) => item) : Object.fromEntries(kept);
}

/** Whether the provider would receive this very value. */
export function canCarry(channel: Channel, value: Json): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (Array.isArray(value)) return value.every((item) => canCarry(channel, item));
  if (isRecord(value)) {
    return Object.entries(value).every((entry) => entry.every((part) => canCarry(channel, part)));
  }
  if (typeof value !== 'string' || channel === 'json') return true;
  if (channel === 'header') return /^[!-~]([ -~]*[!-~])?$/.test(value);
  return isWellFormed(value) && (channel === 'form' || !/^\.{0,2}$/.test(value));
}
