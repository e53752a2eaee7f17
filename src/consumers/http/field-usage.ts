import type { Step } from '../../compare/change.ts';
import type { Direction } from '../../contract/schema.ts';
import type { SchemaView } from './schema-view.ts';
import { remembered, UNKNOWN, type Usage } from './usage.ts';

/**
 * The usage that a list of field paths declares. A path covers all that is inside its field, and
 * what the baseline requires in a request is sent whether listed or not.
 */
export function fieldUsage(
  paths: readonly (readonly string[])[],
  schemas: SchemaView,
  direction: Direction,
): Usage {
  if (paths.some((path) => path.length === 0)) return UNKNOWN;
  const view = schemas.withItems();
  const inside = (isKey: (key: string) => boolean, part: SchemaView): Usage[] => {
    const rest = paths.filter(([key = '']) => isKey(key)).map((path) => path.slice(1));
    return rest.length > 0 ? [fieldUsage(rest, part, direction)] : [];
  };
  const follow = (step: Step): Usage[] => {
    switch (step.to) {
      case 'property': {
        const listed = inside((key) => key === step.name, view.property(step.name));
        const implied = direction === 'request' && view.requires(step.name);
        return listed.length === 0 && implied ? [UNKNOWN] : listed;
      }
      case 'other-property':
        return inside((key) => !view.declares(key), view.otherProperties());
      default:
        return [usage];
    }
  };
  const usage: Usage = {
    follow: remembered(follow),
    omits: (step) => step.to !== 'property' || !paths.some(([key]) => key === step.name),
  };
  return usage;
}
