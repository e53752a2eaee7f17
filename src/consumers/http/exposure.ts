import type { Change, Site, Step } from '../../compare/change.ts';
import type { ParameterLocation } from '../../contract/http.ts';
import type { Usage } from './usage.ts';

/** Where a consumer meets a change, and what it must do there to be affected. */
export interface Exposure {
  readonly change: Change;
  readonly site: Site;
  affects(usage: Usage): boolean;
}

export function exposuresOf(change: Change): Exposure[] {
  const { kind, direction, site, member } = change;
  const demanded = direction === 'request' && demandOf(change);
  if (member) {
    const affects = (usage: Usage): boolean => affectsThrough(member, usage, demanded);
    return [{ change, site, affects }];
  }
  // It is those who never reach a part that break when it is demanded, so they meet it at its owner.
  if (demanded) {
    return site.parents.map(({ from, step }) => ({
      change,
      site: from,
      affects: (usage) => !step || affectsThrough(step, usage, demanded),
    }));
  }
  const isBranch = kind === 'union-branch-removed';
  return [{ change, site, affects: (usage) => !(isBranch && usage.avoids?.(change.old)) }];
}

/** `true` where the part itself is now required, or the part that is required in its place. */
function demandOf({ kind, details, removed }: Change): Step | boolean {
  if (kind.includes('required')) return true;
  // A rename counts as a removal unless the new name is required.
  if (removed || typeof details.to !== 'string') return false;
  if (kind === 'property-renamed') return { to: 'property', name: details.to };
  const [location, ...name] = details.to.split('.');
  return (
    kind === 'parameter-renamed' && {
      to: 'parameter',
      in: location as ParameterLocation,
      name: name.join('.'),
    }
  );
}

function affectsThrough(part: Step, usage: Usage, demanded: Step | boolean): boolean {
  if (demanded === false) return usage.follow(part).length > 0;
  return usage.omits(demanded === true ? part : demanded);
}
