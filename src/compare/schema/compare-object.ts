import { membersOf, propertySchemas } from '../../contract/members.ts';
import { shapeOf } from '../../contract/shape.ts';
import { STRING } from '../../contract/type-set.ts';
import { isUnderstood } from '../../witness/find-string.ts';
import type { Side } from '../../witness/find-witness.ts';
import { having } from '../../witness/negations.ts';
import { otherNames } from '../../witness/other-names.ts';
import { compareProperties } from './compare-properties.ts';
import { compareSize } from './compare-size.ts';
import { isNever } from './core.ts';
import { report, reportUndecided } from './report-fact.ts';
import { bothSides, type Explorer, type Visit } from './visit.ts';

const CLOSING_KEYWORDS = [
  'additionalProperties',
  'unevaluatedProperties',
  'patternProperties',
] as const;

export function compareObject(visit: Visit, explorer: Explorer): void {
  const { shapes } = visit;
  compareProperties(visit, explorer);

  const mayClose = shapes.old.hasAny(CLOSING_KEYWORDS) || shapes.new.hasAny(CLOSING_KEYWORDS);
  const open = { old: !mayClose, new: !mayClose };
  for (const name of mayClose ? otherNames([shapes.old, shapes.new]) : []) {
    const schemas = bothSides((side) => propertySchemas(shapes[side], name));
    const allowed = bothSides((side) => !isNever(shapeOf(...schemas[side])));
    open.old ||= allowed.old;
    open.new ||= allowed.new;
    if (allowed.old && allowed.new) {
      explorer.descend(visit, { to: 'other-property', name }, schemas.old, schemas.new);
    } else if (allowed.old !== allowed.new) reportClosing(visit, name, allowed.old ? 'old' : 'new');
  }
  if (mayClose) checkPatternsAreUnderstood(visit);

  compareSize(visit, 'minProperties', 'maxProperties', (side, least, most) => {
    const { required, properties } = membersOf(shapes[side]);
    return most >= required.size && (open[side] || least <= properties.size);
  });
  comparePropertyNames(visit, explorer, open[visit.sender]);
}

function reportClosing(visit: Visit, name: string, wider: Side): void {
  const holders = bothSides((side) =>
    CLOSING_KEYWORDS.map((keyword) => visit.shapes[side].holder(keyword)).find(Boolean),
  );
  const kind = wider === 'old' ? 'object-closed' : 'object-opened';
  const hints = (): ReturnType<typeof having>[] => [having(name)];
  const found = { kind, topic: kind, wider, holders, keywords: CLOSING_KEYWORDS, hints };
  report(visit, { ...found, details: { name } }, { member: { to: 'other-property', name } });
}

/** With a pattern that is no automaton, some names may have had none to stand for them. */
function checkPatternsAreUnderstood(visit: Visit): void {
  const holders = bothSides((side) => visit.shapes[side].holder('patternProperties'));
  const schemas = bothSides((side) =>
    visit.shapes[side].all('patternProperties').flatMap((map) => [...map]),
  );
  const unchanged =
    schemas.old.length === schemas.new.length &&
    schemas.old.every(([pattern, a]) =>
      schemas.new.some(([p, b]) => p === pattern && a.isTwinOf(b)),
    );
  if (unchanged || [...schemas.old, ...schemas.new].every(([pattern]) => isUnderstood(pattern)))
    return;
  reportUndecided(visit, 'patternProperties', holders);
}

function comparePropertyNames(visit: Visit, explorer: Explorer, senderIsOpen: boolean): void {
  const names = bothSides((side) => visit.shapes[side].all('propertyNames'));
  if (names.old.length === 0 && names.new.length === 0) return;
  const shapes = bothSides((side) => shapeOf(...names[side]).only(STRING));
  if (!senderIsOpen) {
    // A closed object can only have the names that it declares.
    const declared = [...membersOf(visit.shapes[visit.sender]).properties.keys()];
    const sent = shapes[visit.sender].with({ enum: declared });
    if (explorer.obstacles(sent, shapes[visit.receiver]).length === 0) return;
  }
  explorer.descend(visit, { to: 'property-name' }, shapes.old, shapes.new);
}
