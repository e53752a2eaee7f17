import { type NativeGenerator, OUTPUT_FOLDER, SPEC_FILE, type SdkRequest } from '../generator.ts';

const CONFIG_FILE = 'openapi-ts.config.json';

export const heyApi: NativeGenerator = {
  name: '@hey-api/openapi-ts',
  command: 'openapi-ts',
  install: 'npm install --global @hey-api/openapi-ts@0.99.0 typescript@6',
  readsSwagger: true,
  plan: (request) => ({
    args: ['--file', CONFIG_FILE, '--no-log-file'],
    configs: {
      [CONFIG_FILE]: {
        // Without `./`, the input could be read as a project in Hey API's registry.
        input: `./${SPEC_FILE}`,
        // Left to itself, it follows whichever tsconfig.json lies above its own installation.
        output: { path: `${OUTPUT_FOLDER}/src`, tsConfigPath: null, module: { extension: '.js' } },
        plugins: ['@hey-api/client-fetch', '@hey-api/typescript', '@hey-api/sdk'],
      },
    },
    packaging: () => ({
      'package.json': packageJson(request),
      'tsconfig.json': TSCONFIG,
      '.gitignore': 'dist/\nnode_modules/\n',
    }),
  }),
};

function packageJson({ packageName, version, license }: SdkRequest): object {
  const entry = (name: string): object => ({
    types: `./dist/${name}.d.ts`,
    default: `./dist/${name}.js`,
  });
  return {
    name: packageName,
    version,
    license,
    type: 'module',
    exports: {
      '.': entry('index'),
      './client': entry('client.gen'),
      './create-client': entry('client/index'),
    },
    files: ['dist'],
    scripts: { build: 'tsc', prepare: 'tsc' },
    devDependencies: { typescript: '^6.0.0' },
  };
}

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'NodeNext',
    lib: ['ES2022', 'DOM', 'DOM.Iterable'],
    types: [],
    strict: true,
    declaration: true,
    rootDir: 'src',
    outDir: 'dist',
  },
  include: ['src'],
};
