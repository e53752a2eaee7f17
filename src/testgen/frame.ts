import { GateError } from '../errors/gate-error.ts';

const START = '// @generated-start';
const END = '// @generated-end';
// Read as Latin-1, a byte-order mark is three characters.
const MARKER = /^(?:\xef\xbb\xbf)?[ \t]*\/\/[ \t]*@generated-(start|end)(?![\w-]).*$/gm;
const SOURCE = /^\/\/ From (".*"), by contract-gate\./m;

const NEW_FILE = `\
/**
 * Contract tests. Run them with CONTRACT_BASE_URL set to the address of the provider.
 * \`contract-gate tests\` rewrites what lies between the two markers, and keeps all else.
 *
 * @generated-by contract-gate
 * @jest-environment node
 */

defineHooks({
  // credentials: { bearerAuth: async () => await signIn() },
  // pathValues: { userId: 42 },
  // providerStates: { getUser: { 404: (request) => (request.path.userId = 0) } },
});

${START}
${END}

// Your own tests go here.
`;

/** A test file around its generated part. Each character is one byte, whatever the encoding. */
export interface Frame {
  /** Up to and including the line of the start marker. */
  readonly before: string;
  /** From the line of the end marker on. */
  readonly after: string;
  readonly lineEnd: string;
}

/** The frame of an existing file, or of a new one. Throws when the markers are not one pair. */
export function readFrame(file: string, existing: Uint8Array | undefined): Frame {
  const text = existing ? Buffer.from(existing).toString('latin1') : NEW_FILE;
  const markers = [...text.matchAll(MARKER)];
  const [start, end, extra] = markers;
  const refuse = (cause: string, at: RegExpExecArray | undefined): GateError =>
    new GateError(
      `${cause}, so the file was left as it is. It needs one "${START}" line and, below that, ` +
        `one "${END}" line. Restore them, or move the file away and generate it again.`,
      { file, line: at ? text.slice(0, at.index).split('\n').length : undefined },
    );
  if (!start) throw refuse('There are no markers of a generated part', undefined);
  if (start[1] !== 'start') throw refuse('The end marker has no start marker above it', start);
  if (!end) throw refuse('The start marker has no end marker below it', start);
  const surplus = end[1] === 'start' ? end : extra;
  if (surplus) throw refuse(`There is a second ${surplus[1]} marker`, surplus);

  const markerEnd = start.index + start[0].length;
  const lineEnd = text.startsWith('\r\n', markerEnd) ? '\r\n' : text.charAt(markerEnd);
  const before = text.slice(0, markerEnd + lineEnd.length);
  return { before, after: text.slice(end.index), lineEnd };
}

/** The whole file. `source` is the spec's path from the file's folder. */
export function fillFrame(frame: Frame, source: string, generated: string): Uint8Array {
  const path = JSON.stringify(source).replace(
    /[^ -?A-~]|(?<=sourceMappingUR)L/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const text = `// From ${path}, by contract-gate. Edits up to the end marker will be lost.\n${generated}`;
  return Buffer.concat([
    Buffer.from(frame.before, 'latin1'),
    Buffer.from(frame.lineEnd === '\n' ? text : text.replaceAll('\n', frame.lineEnd)),
    Buffer.from(frame.after, 'latin1'),
  ]);
}

/** The `source` that a file was last filled with. */
export function sourceOf(existing: Uint8Array): string | undefined {
  const [, quoted] = SOURCE.exec(Buffer.from(existing).toString('latin1')) ?? [];
  try {
    return quoted === undefined ? undefined : (JSON.parse(quoted) as string);
  } catch {
    return undefined;
  }
}
