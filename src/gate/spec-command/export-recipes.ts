import { posix } from 'node:path';
import type { FileTree } from '../../source/file-tree.ts';

interface Recipe {
  readonly framework: string;
  readonly manifests: RegExp;
  readonly dependency: RegExp;
  /** The lines of a command that writes the spec to a file. */
  command(file: string, app: string): string[];
  readonly remark?: string;
}

const RECIPES: readonly Recipe[] = [
  {
    framework: 'FastAPI',
    manifests: /(?:^|\/)(?:requirements[^/]*\.(?:txt|in)|pyproject\.toml|Pipfile|setup\.py)$/,
    dependency: /(?:^|["'\s])fastapi(?![\w-])/im,
    command: (file, app) => [
      `python -c 'import json; from ${app} as app; json.dump(app.openapi(), open("${file}", "w"), indent=2)'`,
    ],
    remark: 'Install its requirements in an earlier step.',
  },
  {
    framework: 'NestJS',
    manifests: /(?:^|\/)package\.json$/,
    dependency: /"@nestjs\\?\/swagger"\s*:/,
    command: (file) => [
      'npm ci && npx nest build',
      `node -e 'const { NestFactory } = require("@nestjs/core"), { SwaggerModule, DocumentBuilder } = require("@nestjs/swagger");`,
      `  NestFactory.create(require("./dist/app.module").AppModule, { preview: true }).then((app) =>`,
      `    fs.writeFileSync("${file}", JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build()), null, 2)))'`,
    ],
  },
  {
    framework: 'springdoc',
    manifests: /(?:^|\/)pom\.xml$/,
    dependency: /springdoc-openapi/,
    command: (file) => ['mvn --batch-mode -DskipTests spring-boot:run &', fetchWhenUp(file)],
  },
  {
    framework: 'springdoc',
    manifests: /(?:^|\/)(?:build\.gradle(?:\.kts)?|libs\.versions\.toml)$/,
    dependency: /springdoc-openapi/,
    command: (file) => ['./gradlew --no-daemon bootRun &', fetchWhenUp(file)],
  },
  {
    framework: 'Laravel Scramble',
    manifests: /(?:^|\/)composer\.json$/,
    dependency: /"dedoc\\?\/scramble"\s*:/,
    command: (file) => [
      'composer install --no-interaction',
      `php artisan scramble:export --path=${file}`,
    ],
  },
];
const PLAIN_PATH = /^[\w./-]+$/;
const MAX_READ = 200;

/** For a project whose framework exports its spec from the code: the lines to paste. */
export async function exportRecipe(
  tree: FileTree,
  directory: string,
  wanted: string | undefined,
): Promise<string | undefined> {
  const depth = (path: string): number => path.split('/').length;
  const paths = (await tree.list(directory).catch(() => []))
    .filter((path) => !/(?:^|\/)(?:vendor|\.?venv|site-packages)\//.test(path))
    .sort((a, b) => depth(a) - depth(b));
  for (const { framework, manifests, dependency, command, remark = '' } of RECIPES) {
    const [manifest] = (await firstMatch(tree, paths, manifests, dependency)) ?? [];
    if (manifest === undefined) continue;
    const home = PLAIN_PATH.test(manifest) ? posix.dirname(manifest) : directory;
    const isUsable = wanted?.endsWith('.json') && PLAIN_PATH.test(wanted);
    const file = wanted && isUsable ? wanted : posix.join(home, 'openapi.json');
    const lines = [
      ...(home === directory ? [] : [`cd ./${posix.relative(directory, home)}`]),
      ...command(posix.relative(home, file), await fastApiApp(tree, paths, home)),
    ];
    const inputs = [
      `spec: ${posix.relative(directory, file)}`,
      'spec-command: |',
      ...lines.map((it) => `  ${it}`),
    ];
    const advice = `${manifest} has ${framework}, which exports the spec from the code. ${remark}`;
    return `${advice.trim()} Add this to the step (on the command line, --spec-command):\n  with:${inputs.map((it) => `\n    ${it}`).join('')}`;
  }
  return undefined;
}

function fetchWhenUp(file: string): string {
  return `curl -fsS --retry 100 --retry-delay 3 --retry-connrefused -o ${file} http://localhost:8080/v3/api-docs`;
}

/** Such as `app.main import app`. */
async function fastApiApp(tree: FileTree, paths: readonly string[], home: string): Promise<string> {
  const inside = paths.filter(
    (path) => PLAIN_PATH.test(path) && !posix.relative(home, path).startsWith('..'),
  );
  const found = await firstMatch(tree, inside, /\.py$/, /^(\w+)(?:: *FastAPI)? *= *FastAPI\(/m);
  if (!found) return 'main import app';
  const module = posix.relative(home, found[0]).replace(/(?:\/__init__)?\.py$/, '');
  // A package in src/ imports itself without that folder's name.
  const isPackaged =
    paths.includes(posix.join(home, 'pyproject.toml')) && /^src\/.*\//.test(module);
  return `${module.slice(isPackaged ? 'src/'.length : 0).replaceAll('/', '.')} import ${found[1]}`;
}

/** The first such file whose text matches, and the match's first group. */
async function firstMatch(
  tree: FileTree,
  paths: readonly string[],
  name: RegExp,
  text: RegExp,
): Promise<[path: string, group: string | undefined] | undefined> {
  for (const path of paths.filter((it) => name.test(it)).slice(0, MAX_READ)) {
    const bytes = await tree.read(path).catch(() => undefined);
    const match = bytes && text.exec(Buffer.from(bytes).toString());
    if (match) return [path, match[1]];
  }
  return undefined;
}
