// The bundler's one entry: see scripts/build/bundle.ts.
export * from './index.ts';

export async function startCli(): Promise<void> {
  await import('./cli/main.ts');
}

export async function startAction(): Promise<void> {
  await import('./action/main.ts');
}
