import type { Change } from '../../compare/change.ts';
import type { CoordinateUsage } from './coordinate-usage.ts';

/** Whether a change to a GraphQL schema touches what a consumer uses. */
export function affects(
  { kind, details, old, new: current }: Change,
  usage: CoordinateUsage,
): boolean {
  const coordinates = [old.pointer, ...listOf(details.coordinates)];
  switch (kind) {
    case 'graphql-required-input-added':
      return coordinates.some((owner) => usage.omits(owner, splitInput(current.pointer).name));
    case 'graphql-input-became-required':
      return coordinates.map(splitInput).some(({ owner, name }) => usage.omits(owner, name));
    case 'graphql-union-member-removed':
      return listOf(details.values).some((member) => usage.usesMembership(member, old.pointer));
    case 'graphql-interface-removed':
      return listOf(details.values).some((name) => usage.usesMembership(old.pointer, name));
    default:
      return coordinates.some((coordinate) => usage.uses(coordinate));
  }
}

function listOf(detail: Change['details'][string]): readonly string[] {
  return typeof detail === 'object' ? detail : [];
}

/** `Type.field(name:)`, `@directive(name:)` or `Input.name`. */
function splitInput(coordinate: string): { owner: string; name: string } {
  const [, owner = '', name = ''] = /^(.*)[(.](\w+)(?::\))?$/.exec(coordinate) ?? [];
  return { owner, name };
}
