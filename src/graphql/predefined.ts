export const STANDARD_SCALARS = new Set(['Int', 'Float', 'String', 'Boolean', 'ID']);

const APPSYNC = /^AWS(?:Date|Time|DateTime|Timestamp|Email|JSON|URL|Phone|IPAddress)$/;
const FEDERATION = /^(?:_Any|_?FieldSet|(?:federation|link|join|core)__\w+)$/;

/** Whether a schema may use the type without defining it: the server or platform supplies it. */
export function isPredefinedType(name: string): boolean {
  return STANDARD_SCALARS.has(name) || APPSYNC.test(name) || FEDERATION.test(name);
}

/** Every server has these, whether or not its schema prints them. */
export const STANDARD_DIRECTIVES = new Set([
  'skip',
  'include',
  'deprecated',
  'specifiedBy',
  'oneOf',
]);

/** They speak to this tool, so declaring one is no change to the contract. */
export const OWN_DIRECTIVES = new Set(['migration', 'sunset', 'stability', 'example']);
