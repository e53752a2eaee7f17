import type { SdkLanguage } from '../../config/settings.ts';
import { findProgram } from '../programs/find-program.ts';
import type { Variables } from '../programs/program-environment.ts';
import type { Generator, NativeGenerator } from './generator.ts';
import { heyApi } from './generators/hey-api.ts';
import { oapiCodegen } from './generators/oapi-codegen.ts';
import { findOpenApiGenerator, OPENAPI_GENERATOR_INSTALL } from './generators/openapi-generator.ts';
import { pythonClient } from './generators/python-client.ts';

export const NATIVE_GENERATORS: Partial<Record<SdkLanguage, NativeGenerator>> = {
  typescript: heyApi,
  python: pythonClient,
  go: oapiCodegen,
};

/** The language's own generator, or else openapi-generator. Undefined where neither is installed. */
export function chooseGenerator(
  language: SdkLanguage,
  isSwagger: boolean,
  env: Variables,
): Generator | undefined {
  const native = NATIVE_GENERATORS[language];
  const program = native && (native.readsSwagger || !isSwagger) && findProgram(native.command, env);
  if (!program) return findOpenApiGenerator(env);
  return { name: native.name, program, plan: (request) => native.plan(request, { program, env }) };
}

/** The sentence that tells how to get a generator for the language. */
export function installAdvice(language: SdkLanguage, isSwagger: boolean): string {
  const native = NATIVE_GENERATORS[language];
  const fallback = `Install openapi-generator with ${OPENAPI_GENERATOR_INSTALL}.`;
  if (!native) return fallback;
  if (isSwagger && !native.readsSwagger)
    return `${native.name} cannot read Swagger 2.0. ${fallback}`;
  return `Put ${native.command} on the PATH with \`${native.install}\`.`;
}
