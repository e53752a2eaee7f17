import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { programEnvironment, type Variables } from '../programs/program-environment.ts';
import { excerpt, runProgram } from '../programs/run-program.ts';
import { withScratchFolder } from '../programs/with-scratch-folder.ts';
import {
  type Generator,
  OUTPUT_FOLDER,
  SPEC_FILE,
  type SdkFiles,
  type SdkRequest,
} from './generator.ts';

const TIMEOUT_MINUTES = 30;
const TOOLCHAIN_VARIABLES = `JAVA_HOME GOROOT GOPATH OPENAPI_GENERATOR_VERSION DOCKER_HOST
  DOCKER_CONTEXT DOCKER_CONFIG DOCKER_CERT_PATH DOCKER_TLS_VERIFY`.split(/\s+/);

export type Generation =
  | { readonly files: SdkFiles; readonly omissions: string | undefined }
  | { readonly failure: string; readonly output: string };

/** Runs a generator in a scratch folder, where it meets no config, hook or plugin but ours. */
export function runGenerator(
  generator: Generator,
  request: SdkRequest,
  spec: string,
  env: Variables,
): Promise<Generation> {
  return withScratchFolder(async (scratch) => {
    const invocation = generator.plan(request, scratch);
    const out = join(scratch, OUTPUT_FOLDER);
    mkdirSync(out);
    writeFileSync(join(scratch, SPEC_FILE), spec);
    for (const [name, config] of Object.entries(invocation.configs ?? {})) {
      writeFileSync(join(scratch, name), bytesOf(config));
    }

    const { failure, stdout, stderr } = await runProgram({
      program: generator.program,
      args: invocation.args,
      cwd: scratch,
      env: { ...programEnvironment(env, TOOLCHAIN_VARIABLES), NO_COLOR: '1', ...invocation.env },
      timeoutMinutes: TIMEOUT_MINUTES,
    });
    const output = `${stdout}\n${stderr}`;
    const paths = failure ? [] : filesBelow(out).filter((path) => !invocation.unwanted?.test(path));
    if (paths.length === 0) {
      const telling = output.replace(/^\[main\] INFO .*$/gm, '');
      return { failure: failure ?? 'it wrote no files', output: excerpt(telling) };
    }

    const files: SdkFiles = new Map(paths.map((path) => [path, readFileSync(join(out, path))]));
    for (const [path, content] of Object.entries(invocation.packaging?.(files) ?? {})) {
      files.set(path, bytesOf(content));
    }
    const omissions = invocation.omissions?.(output);
    return {
      files: new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1))),
      omissions: omissions && excerpt(omissions),
    };
  });
}

function bytesOf(content: string | object): Uint8Array {
  return Buffer.from(
    typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`,
  );
}

/** Regular files only: a symlink could bring in any file of this machine. */
function filesBelow(folder: string, way = ''): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(way, entry.name);
    if (entry.isDirectory()) return filesBelow(join(folder, entry.name), path);
    return entry.isFile() ? [path] : [];
  });
}
