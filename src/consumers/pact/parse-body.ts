import { type Json, toJson } from '../../text/json.ts';
import type { Entry } from '../entry.ts';
import { anyKeyPaths } from './matching-rules.ts';
import type { PactBody } from './pact.ts';

/** The body of a request or response. Pact 4 wraps it, with its media type and encoding. */
export function parseBody(
  message: Entry,
  contentType: string | undefined,
  wrapped: boolean,
): PactBody | undefined {
  const body = message.get('body');
  const wrapper = wrapped && body?.members().some(([key]) => key === 'content') ? body : undefined;
  const written = (wrapper ? wrapper.get('content') : body)?.value;
  if (written === undefined || written === '') return undefined;

  const declared = contentType ?? wrapper?.get('contentType')?.value;
  const mediaType = typeof declared === 'string' ? essenceOf(declared) : undefined;
  const anyKeyAt = anyKeyPaths(message);
  if (typeof written !== 'string') {
    return { mediaType, content: toJson(written), isJson: true, anyKeyAt };
  }
  const encoding = String(wrapper?.get('encoded')?.value).toLowerCase();
  const inBase64 = encoding === 'base64' || encoding === 'true';
  const text = inBase64 ? Buffer.from(written, 'base64').toString() : written;
  const parsed = (mediaType?.includes('json') ?? true) ? parseJson(text) : undefined;
  return { mediaType, content: parsed ?? text, isJson: parsed !== undefined, anyKeyAt };
}

export function essenceOf(mediaType: string): string {
  return mediaType.replace(/;.*/s, '').trim().toLowerCase();
}

export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}
