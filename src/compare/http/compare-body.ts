import type { Body } from '../../contract/http.ts';
import { compareContent } from './compare-content.ts';
import type { Pair, Scope } from './scope.ts';

const STEP = { to: 'request-body' } as const;

/** Compares request bodies. In a callback it is the client that receives them. */
export function compareBody(scope: Scope, { old, new: current }: Pair<Body | undefined>): void {
  const place = { subject: `${scope.label} body`, topic: 'body', member: STEP };
  if (old && current) {
    const inner = scope.enter(STEP, { old, new: current }, place.subject);
    if (old.required !== current.required) {
      const kind = current.required ? 'body-became-required' : 'body-became-optional';
      inner.report({ kind, topic: 'required' }, ['required']);
    }
    compareContent(inner, { old: old.content, new: current.content });
  } else if (old?.content.length) {
    const details = { type: old.content.map(({ type }) => type), others: [], phrase: 'gone' };
    scope.reportPart('old', old, {
      ...place,
      kind: 'media-type-removed',
      details,
      removed: old.origins,
    });
  } else if (current) {
    const kind = current.required ? 'body-became-required' : 'media-type-added';
    const details = { type: current.content.map(({ type }) => type) };
    scope.reportPart('new', current, { ...place, kind, details });
  }
}
