import { GateError } from '../../errors/gate-error.ts';

/** `baseline` names the tag, ref or folder that still has the spec. */
export function deletedError(spec: string, baseline: string, cure?: string): GateError {
  const retire = cure ?? `add ${JSON.stringify(`!${spec}`)} to \`spec\``;
  return new GateError(
    `this spec is in ${baseline} and has been deleted, which breaks all its clients. Restore it, or if the API is retired, ${retire}.`,
    { file: spec },
  );
}
