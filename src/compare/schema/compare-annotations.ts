import { nameOf, referenceChain } from '../../contract/references.ts';
import type { Schema } from '../../contract/schema.ts';
import type { Shape } from '../../contract/shape.ts';
import { canonical, isRecord } from '../../text/json.ts';
import type { Side } from '../../witness/find-witness.ts';
import { compareMarks } from '../compare-marks.ts';
import { changedWording } from '../compare-wording.ts';
import { report } from './report-fact.ts';
import { show } from './report-values.ts';
import { bothSides, otherSide, type Explorer, type Visit } from './visit.ts';

const NO_EFFECT = { harm: false, slack: false, direction: undefined };

/** Compares what two shapes say that rejects no value: wording, marks, defaults and names. */
export function compareAnnotations(
  visit: Visit,
  explorer: Explorer,
  shapes: Record<Side, Shape>,
): void {
  const chains = bothSides((side) => shapes[side].roots.flatMap(referenceChain));
  const [old, current] = [chains.old[0], chains.new[0]];
  if (!old || !current) return;

  const origins = bothSides((side) => chains[side].map(({ origin }) => origin));
  for (const change of compareMarks({ ...origins, subject: current.label, site: visit })) {
    const subject = chains.new.find(({ origin }) => origin === change.new)?.label ?? change.subject;
    visit.facts.push({ ...change, ...NO_EFFECT, subject });
  }
  compareWording(visit, shapes);
  compareDefault(visit, shapes);
  compareExtensibleEnum(visit, shapes);
  if (visit.channel.encoding === 'xml') compareXml(visit, shapes);

  const [from, to] = [nameOf(old), nameOf(current)];
  if (from !== undefined && to !== undefined && explorer.isRename(from, to)) {
    const holders = bothSides((side) => chains[side].find(({ name }) => name !== undefined));
    const found = { kind: 'component-renamed', topic: 'name', details: { to }, holders };
    report(visit, found, { ...NO_EFFECT, subject: from, replacement: undefined });
  }
}

/** Wording may move between the parts of a shape; only what no part says any more has changed. */
function compareWording(visit: Visit, shapes: Record<Side, Shape>): void {
  const changed = changedWording(
    shapes.old.parts.map(({ wording }) => wording),
    shapes.new.parts.map(({ wording }) => wording),
  );
  if (!changed) return;
  const holderOf = (side: Side): Schema | undefined =>
    shapes[side].parts.find(({ origin }) => origin === changed[side]?.parent) ??
    shapes[side].parts.find(
      ({ origin }) => origin.pointer === changed[otherSide(side)]?.parent?.pointer,
    ) ??
    shapes[side].parts[0];
  const { keys } = changed;
  const found = { kind: 'wording-changed', topic: 'wording', details: { keys }, keywords: keys };
  report(visit, { ...found, holders: bothSides(holderOf) }, NO_EFFECT);
}

function compareDefault(visit: Visit, shapes: Record<Side, Shape>): void {
  const holders = bothSides((side) => shapes[side].holder('default'));
  const written = bothSides((side) => holders[side] && canonical(holders[side].keywords.default));
  if (written.old === written.new) return;
  const phrase = written.new === undefined ? 'removed' : undefined;
  report(visit, {
    kind: written.old === undefined ? 'default-added' : 'default-changed',
    topic: 'default',
    details: { from: written.old, to: written.new, phrase },
    holders,
    keywords: ['default'],
  });
}

function compareExtensibleEnum(visit: Visit, shapes: Record<Side, Shape>): void {
  const holders = bothSides((side) => shapes[side].holder('extensibleEnum'));
  if (!holders.old || !holders.new) return;
  const lists = bothSides((side) => new Set(holders[side]?.keywords.extensibleEnum?.map(show)));
  for (const side of ['old', 'new'] as const) {
    const values = [...lists[side]].filter((value) => !lists[otherSide(side)].has(value));
    const kind = `extensible-enum-value-${side === 'old' ? 'removed' : 'added'}`;
    const keywords = ['x-extensible-enum'];
    if (values.length > 0)
      report(visit, { kind, topic: kind, details: { values }, holders, keywords });
  }
}

function compareXml(visit: Visit, shapes: Record<Side, Shape>): void {
  const holders = bothSides((side) => shapes[side].holder('xml'));
  const forms = bothSides((side) => {
    const written = holders[side]?.keywords.xml;
    const { nodeType, attribute, wrapped, name, namespace } = isRecord(written) ? written : {};
    const usual = visit.entry[side].label.replace(/\[\]$/, '').split('.').at(-1);
    const form = {
      attribute: attribute === true || nodeType === 'attribute',
      wrapped: wrapped === true || (nodeType === 'element' && !!shapes[side].holder('items')),
      text: nodeType === 'text' || nodeType === 'cdata',
      name: name === usual ? undefined : name,
      namespace,
    };
    return `xml ${canonical(Object.fromEntries(Object.entries(form).filter(([, set]) => set)))}`;
  });
  if (forms.old === forms.new) return;
  const details = { from: forms.old, to: forms.new };
  const [kind, keywords] = ['serialisation-changed', ['xml']];
  report(visit, { kind, topic: 'xml', details, wider: 'both', holders, keywords });
}
