import type { Schema } from '../../contract/schema.ts';

export function areTwinLists(old: readonly Schema[], current: readonly Schema[]): boolean {
  return (
    old.length === current.length &&
    old.every((schema, index) => {
      const other = current[index];
      return schema === other || (other !== undefined && schema.isTwinOf(other));
    })
  );
}
