import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { GateError } from '../../../errors/gate-error.ts';
import { findProgram } from '../../programs/find-program.ts';
import type { Variables } from '../../programs/program-environment.ts';
import {
  type Generator,
  OUTPUT_FOLDER,
  SPEC_FILE,
  type SdkFiles,
  type SdkRequest,
} from '../generator.ts';

const VERSION = '7.27.0';
const IMAGE = `openapitools/openapi-generator-cli:v${VERSION}`;

/** Boilerplate for a repository of its own, and a copy of the spec that the gate would detect. */
const UNWANTED =
  /^(?:\.openapi-generator|\.github\/|\.travis\.yml|\.gitlab-ci\.yml|git_push\.sh|api\/openapi\.yaml)/;

export const OPENAPI_GENERATOR_INSTALL =
  '`pipx install openapi-generator-cli==7.26.0` (it needs Java), or set OPENAPI_GENERATOR_JAR to its jar';

/** openapi-generator as a jar, on the PATH, or else as a Docker image. */
export function findOpenApiGenerator(env: Variables): Generator | undefined {
  if (env.OPENAPI_GENERATOR_JAR) return fromJar(resolve(env.OPENAPI_GENERATOR_JAR), env);
  const program =
    findProgram('openapi-generator-cli', env) ?? findProgram('openapi-generator', env);
  if (program) return openApiGenerator(program, () => []);
  const docker = findProgram('docker', env);
  return docker === undefined ? undefined : fromImage(docker);
}

function fromJar(jar: string, env: Variables): Generator {
  if (!statSync(jar, { throwIfNoEntry: false })?.isFile()) {
    const cure = 'Point it at openapi-generator-cli.jar, or unset it.';
    throw new GateError(`OPENAPI_GENERATOR_JAR names ${jar}, which is not a file. ${cure}`);
  }
  const java =
    findProgram('java', env) ??
    (env.JAVA_HOME && findProgram('java', { PATH: resolve(env.JAVA_HOME, 'bin') }));
  if (java) return openApiGenerator(java, () => ['-jar', jar]);
  throw new GateError(
    'OPENAPI_GENERATOR_JAR is set, but java is not on the PATH. Install Java 11 or later.',
  );
}

function fromImage(docker: string): Generator {
  // Left as root, the container would write files that this process cannot remove.
  const user = process.getuid ? ['--user', `${process.getuid()}:${process.getgid?.()}`] : [];
  const launch = (scratch: string): string[] => [
    ...['run', '--rm', '--network', 'none', ...user],
    ...['--volume', `${scratch}:/local`, IMAGE],
  ];
  return { ...openApiGenerator(docker, launch, '/local/'), viaDocker: true };
}

function openApiGenerator(
  program: string,
  launch: (scratch: string) => string[],
  prefix = '',
): Generator {
  return {
    name: 'openapi-generator',
    program,
    plan: (request, scratch) => ({
      args: [
        ...launch(scratch),
        'generate',
        ...['-g', request.language === 'typescript' ? 'typescript-fetch' : request.language],
        ...['-i', prefix + SPEC_FILE],
        ...['-o', prefix + OUTPUT_FOLDER],
        ...['-c', `${prefix}config.json`],
        ...['--global-property', 'apiTests=false,modelTests=false'],
        // The gate has read the spec; this validator refuses many that generate well.
        '--skip-validate-spec',
      ],
      configs: { 'config.json': { hideGenerationTimestamp: true, ...optionsFor(request) } },
      unwanted: UNWANTED,
      packaging: (generated) =>
        request.language === 'go' ? withModulePath(generated, request.packageName) : {},
    }),
  };
}

/** Its options can only spell module paths of the form host/user/repository. */
function withModulePath(generated: SdkFiles, path: string): Record<string, string> {
  const placeholder = 'github.com/GIT_USER_ID/GIT_REPO_ID';
  const texts = [...generated].map(
    ([file, bytes]) => [file, Buffer.from(bytes).toString()] as const,
  );
  return Object.fromEntries(
    texts.map(([file, text]) => [file, text.replaceAll(placeholder, path)]),
  );
}

function optionsFor({ language, packageName, importName, version, license }: SdkRequest): object {
  switch (language) {
    case 'typescript':
      return { npmName: packageName, npmVersion: version, licenseName: license };
    case 'python':
      return { projectName: packageName, packageName: importName, packageVersion: version };
    case 'go':
      return { packageName: importName, packageVersion: version, enumClassPrefix: true };
    case 'php':
      return {
        composerPackageName: packageName,
        invokerPackage: importName,
        artifactVersion: version,
        // Its default, `unlicense`, would put the SDK in the public domain.
        licenseName: license ?? 'proprietary',
      };
  }
}
