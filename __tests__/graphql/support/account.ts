/** For each type of change that graphql-js reports: its wording, and the coordinate that it means. */
const WORDINGS = {
  TYPE_REMOVED: [/^(?:Standard scalar )?(\w+) was removed.*/, '$1'],
  TYPE_CHANGED_KIND: [/^(\w+) changed .*/, '$1'],
  TYPE_REMOVED_FROM_UNION: [/^(\w+) was removed from union type (\w+)\./, '$2 $1'],
  VALUE_REMOVED_FROM_ENUM: [/^(\w+) was removed from enum type (\w+)\./, '$2.$1'],
  REQUIRED_INPUT_FIELD_ADDED: [/^A required field (\w+) on input type (\w+) .*/, '$2.$1'],
  IMPLEMENTED_INTERFACE_REMOVED: [/^(\w+) no longer implements interface (\w+)\./, '$1 $2'],
  FIELD_REMOVED: [/^(\S+) was removed\./, '$1'],
  FIELD_CHANGED_KIND: [/^(\S+) changed type from \W*(\w+).*/, '$1 $2'],
  REQUIRED_ARG_ADDED: [/^A required arg (\w+) on (\S+) .*/, '$2($1:)'],
  ARG_REMOVED: [/^(\S+) arg (\w+) .*/, '$1($2:)'],
  ARG_CHANGED_KIND: [/^(\S+) arg (\w+) has changed type from \W*(\w+).*/, '$1($2:) $3'],
  DIRECTIVE_REMOVED: [/^(\w+) .*/, '@$1'],
  DIRECTIVE_ARG_REMOVED: [/^(\w+) was removed from (\w+)\./, '@$2($1:)'],
  REQUIRED_DIRECTIVE_ARG_ADDED: [/^A required arg (\w+) on directive (\w+) .*/, '@$2($1:)'],
  DIRECTIVE_REPEATABLE_REMOVED: [/.* from (\w+)\./, '@$1'],
  DIRECTIVE_LOCATION_REMOVED: [/.* from (\w+)\./, '@$1'],
  VALUE_ADDED_TO_ENUM: [/.* enum type (\w+)\./, '$1'],
  TYPE_ADDED_TO_UNION: [/^(\w+) was added to union type (\w+)\./, '$2 $1'],
  OPTIONAL_INPUT_FIELD_ADDED: [/^An optional field (\w+) on input type (\w+) .*/, '$2.$1'],
  OPTIONAL_ARG_ADDED: [/^An optional arg (\w+) on (\S+) .*/, '$2($1:)'],
  IMPLEMENTED_INTERFACE_ADDED: [/^(\w+) added to interfaces implemented by (\w+)\./, '$2 $1'],
  ARG_DEFAULT_VALUE_CHANGE: [/^(\S+) arg (\w+) .*/, '$1($2:)'],
};

/** The rules that may stand for it, without `graphql-`. A removed type may belong to any. */
const RULES = {
  TYPE_CHANGED_KIND: ['type-kind-changed'],
  TYPE_REMOVED_FROM_UNION: ['union-member-removed'],
  VALUE_REMOVED_FROM_ENUM: ['enum-value-removed'],
  REQUIRED_INPUT_FIELD_ADDED: ['required-input-added'],
  IMPLEMENTED_INTERFACE_REMOVED: ['interface-removed'],
  FIELD_REMOVED: ['field-removed', 'input-removed'],
  FIELD_CHANGED_KIND: ['field-type-changed', 'input-type-changed', 'input-became-required'],
  REQUIRED_ARG_ADDED: ['required-input-added'],
  ARG_REMOVED: ['input-removed'],
  ARG_CHANGED_KIND: ['input-type-changed', 'input-became-required'],
  DIRECTIVE_REMOVED: ['directive-narrowed', 'server-directive-narrowed'],
  DIRECTIVE_ARG_REMOVED: ['input-removed', 'server-directive-narrowed'],
  REQUIRED_DIRECTIVE_ARG_ADDED: ['required-input-added', 'server-directive-narrowed'],
  DIRECTIVE_REPEATABLE_REMOVED: ['directive-narrowed', 'server-directive-narrowed'],
  DIRECTIVE_LOCATION_REMOVED: ['directive-narrowed', 'server-directive-narrowed'],
  VALUE_ADDED_TO_ENUM: ['enum-value-added'],
  TYPE_ADDED_TO_UNION: ['union-member-added'],
  OPTIONAL_INPUT_FIELD_ADDED: ['optional-input-added'],
  OPTIONAL_ARG_ADDED: ['optional-input-added'],
  IMPLEMENTED_INTERFACE_ADDED: ['interface-added'],
  ARG_DEFAULT_VALUE_CHANGE: ['default-changed', 'input-became-required'],
};

/**
 * The findings that stand for a change that graphql-js reports: those about the same element, or
 * else about the type whose removal, new name or new kind brought the change about.
 */
export function findingsFor({ type, description }, { result, changes }) {
  const [element, cause] = description.replace(...WORDINGS[type]).split(' ');
  const matching = (test) =>
    result.findings.filter((finding) => changes.get(finding.id).some(test));
  const covers = (change, name) =>
    [change.subject, ...(change.aliases ?? []), ...change.details.coordinates].includes(name);
  const isTypeChange = ({ kind }) => /^graphql-type-(removed|renamed|kind-changed)$/.test(kind);
  const isBreaking = (finding) => finding.severity === 'MAJOR' || finding.baseRule !== undefined;

  if (type === 'TYPE_REMOVED') return matching((one) => covers(one, element)).filter(isBreaking);
  const direct = matching(
    (change) =>
      RULES[type].includes(change.kind.replace('graphql-', '')) &&
      (covers(change, element) || change.details.types?.includes(element)) &&
      (cause === undefined || (change.details.values?.includes(cause) ?? true)),
  );
  if (direct.length > 0 || cause === undefined) return direct;
  const causes = matching(
    (change) =>
      (isTypeChange(change) && [change.subject, change.details.to].includes(cause)) ||
      (change.subject !== cause && change.details.coordinates.slice(1).includes(cause)),
  );
  return causes.filter(isBreaking);
}
