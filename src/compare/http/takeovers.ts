import type { Operation, Parameter } from '../../contract/http.ts';
import { shapeOf } from '../../contract/shape.ts';
import type { Change, Site } from '../change.ts';
import { collectChanges } from '../schema/collect-changes.ts';
import { profileOf } from '../schema/profile.ts';
import { SchemaComparison } from '../schema/schema-comparison.ts';
import type { Explorer } from '../schema/visit.ts';
import { labelOf, OperationComparison } from './compare-operation.ts';
import { fullPath, type OperationMatch } from './match-operations.ts';
import { pathShape } from './path-template.ts';
import type { Ledger, Pair } from './scope.ts';

/** Finds where a new `/reports/daily` takes the calls that `/reports/{period}` lists a value for. */
export class Takeovers {
  private readonly added: readonly Operation[];
  private readonly isRename: Explorer['isRename'];

  constructor(matches: readonly OperationMatch[], isRename: Explorer['isRename']) {
    this.added = matches.flatMap((match) =>
      !match.old && match.new?.kind === 'path' ? match.new : [],
    );
    this.isRename = isRename;
  }

  from(old: Operation, site: Site): Change[] {
    if (this.added.length === 0 || !old.path.includes('{')) return [];
    if (!old.parameters.some((one) => one.in === 'path' && listedValues(one).length > 0)) return [];
    return this.added.flatMap((literal) => {
      const values = literal.verb === old.verb ? valuesTaken(old, literal) : [];
      if (values.length === 0) return [];
      return {
        kind: 'path-value-taken-over',
        subject: labelOf(old),
        topic: `taken by ${literal.path}`,
        details: { value: values, to: labelOf(literal) },
        aliases: [labelOf(literal), ...(literal.id === undefined ? [] : [literal.id])],
        old: old.origin,
        new: literal.origin,
        site: { parents: [{ from: site }], old: [], new: [...literal.origins, ...literal.item] },
        ifBreaking: this.changesBetween({ old, new: literal }),
      };
    });
  }

  private changesBetween(pair: Pair<Operation>): Change[] {
    const ledger: Ledger = {
      schemas: new SchemaComparison(this.isRename),
      changes: [],
      anchors: [],
    };
    new OperationComparison(ledger).compare(pair, { parents: [], old: [], new: [] }, false);
    ledger.schemas.finish();
    return [...ledger.changes, ...collectChanges(ledger.anchors)].filter(
      ({ topic }) => topic !== 'route',
    );
  }
}

/** The segments of the literal path that stand where the template lists them; none unless it all fits. */
function valuesTaken(template: Operation, literal: Operation): string[] {
  const [own, theirs] = [fullPath(template).split('/'), fullPath(literal).split('/')];
  if (own.length !== theirs.length) return [];
  const values: string[] = [];
  for (const [at, segment] of own.entries()) {
    const text = theirs[at] ?? '';
    if (pathShape(segment) === pathShape(text)) continue;
    const [, before = '', name, after = ''] = /^([^{]*)\{([^{}]*)\}([^{]*)$/.exec(segment) ?? [];
    const parameter =
      name && template.parameters.find((one) => one.in === 'path' && one.name === name);
    const value = (parameter ? listedValues(parameter) : []).find(
      (one) => before + one + after === text,
    );
    if (value === undefined) return [];
    values.push(value);
  }
  return values;
}

function listedValues({ schema }: Parameter): string[] {
  const { branches } = profileOf(shapeOf(schema));
  return branches.flatMap(({ shape }) => [...(shape.values?.values() ?? [])].map(String));
}
