import { posix } from 'node:path';
import type { SdlFile } from './group-files.ts';

const FRONT_END = /(?:^|\/)(?:ui|web|webapp|frontend|front-end|client|mobile)\//i;
const LOCAL_NAME = /(?<![a-z])(?:client|local)(?![a-z])/i;
const LOCAL_SCHEMA = /^(?:(?:client|local)[-_.]?(?:schema|state)|schema[-_.](?:client|local))\./i;

/** Whether an SDL file declares what a client keeps for itself, as Apollo's local state does. */
export function isClientSide({ path, outline }: Omit<SdlFile, 'project'>): boolean {
  const name = posix.basename(path);
  if (outline.hasClientDirective) return true;
  if (outline.defines.has('Query')) return LOCAL_NAME.test(name) && FRONT_END.test(path);
  const extendsRoot = outline.extends.has('Query') || outline.extends.has('Mutation');
  return (
    LOCAL_SCHEMA.test(name) || (FRONT_END.test(path) && (extendsRoot || LOCAL_NAME.test(name)))
  );
}
