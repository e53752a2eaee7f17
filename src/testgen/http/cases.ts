import type { Operation } from '../../contract/http.ts';
import { literal } from '../literal.ts';
import type { Case } from '../suite.ts';
import { omissionsOf } from './omissions.ts';
import { probesOf } from './probes.ts';
import { needsCredentials } from './security.ts';
import { expectDeclared, expectStatus, respondsWith, soleAnswer, successesOf } from './statuses.ts';
import type { Variant } from './variants.ts';

export const AWAITING_EXAMPLE = 'awaiting example';

export interface Cases {
  readonly cases: Case[];
  /** The declared statuses that need no provider state. */
  readonly provoked: string[];
}

/** The tests of one operation. `constants` names the request of each variant that has one. */
export function casesOf(
  operation: Operation,
  variants: readonly Variant[],
  constants: ReadonlyMap<Variant, string>,
): Cases {
  const declared = operation.responses.map(({ status }) => status);
  const successes = successesOf(operation);
  const [usual] = constants.keys();
  const arranged = (variant: Variant): string => `await arrange(${constants.get(variant) ?? ''})`;
  const arrange = (variant: Variant): string[] => [`const request = ${arranged(variant)};`];
  const arrangeWithout = (variant: Variant, place: readonly unknown[]): string[] => [
    `const request = without(${arranged(variant)}, ${place.map((step) => literal(step)).join(', ')});`,
  ];
  // Where the spec does not say how it refuses, any body will do.
  const conforms = (declaredBy?: readonly string[]): string => {
    const isSilent =
      declaredBy && ![...declaredBy, '4XX', 'default'].some((s) => declared.includes(s));
    return `expect(violations(response${isSilent ? ', { allowUndeclared: true }' : ''})).toEqual([]);`;
  };

  const happy = variants.map((variant): Case => {
    if (successes.length === 0)
      return { title: 'succeeds', skip: 'awaiting a success response in the spec' };
    const title = respondsWith(operation, successes) + variant.suffix;
    if (!variant.request) return { title, skip: AWAITING_EXAMPLE };
    const assert = [expectStatus(successes), conforms(declared.length === 0 ? [] : undefined)];
    return { title, arrange: arrange(variant), assert };
  });

  const provoked: (string | undefined)[] = [];
  const refusals = omissionsOf(operation, variants).map(({ variant, what, place, skip }): Case => {
    const title = `responds 4XX without ${what}`;
    if (skip !== undefined) return { title, skip };
    provoked.push(soleAnswer(operation, ['400', '422']));
    const assert = [expectStatus(['4XX']), conforms(['400', '422'])];
    return { title, arrange: arrangeWithout(variant, place), assert };
  });
  if (needsCredentials(operation)) {
    const title = 'responds 401 or 403 without credentials';
    const assert = [expectStatus(['401', '403']), conforms(['401'])];
    if (!usual) refusals.push({ title, skip: AWAITING_EXAMPLE });
    else {
      provoked.push(soleAnswer(operation, ['401']));
      refusals.push({
        title,
        anonymous: true,
        arrange: arrangeWithout(usual, ['credentials']),
        assert,
      });
    }
  }

  const isCovered = (status: string): boolean =>
    successes.length === 1 &&
    (status === successes[0] || (status === 'default' && declared.length === 1));
  const open = declared.filter((status) => !isCovered(status) && !provoked.includes(status));
  const probes = (usual?.request ? probesOf(operation, usual.request, open) : []).map(
    ({ what, change }): Case => ({
      title: `answers ${what} as declared`,
      arrange: [...(usual ? arrange(usual) : []), change],
      assert: [conforms()],
    }),
  );
  const states = open.map((status): Case => {
    const title = respondsWith(operation, [status]);
    if (status.startsWith('1')) return { title, skip: 'fetch does not show this status' };
    if (!usual) return { title, skip: AWAITING_EXAMPLE };
    return {
      title,
      given: status,
      arrange: arrange(usual),
      assert: [expectDeclared(status), conforms()],
    };
  });

  // Once the thing is deleted, a 404 would pass for a refusal.
  const ordered = operation.verb === 'DELETE' ? [...refusals, ...happy] : [...happy, ...refusals];
  return {
    cases: [...ordered, ...probes, ...states],
    provoked: declared.filter((status) => provoked.includes(status)),
  };
}
