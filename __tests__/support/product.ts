import { fileURLToPath } from 'node:url';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

// CONTRACT_GATE_FROM_SOURCE=1 spares a rebuild while you work: Node 24 runs TypeScript as it is.
const fromSource = Boolean(process.env.CONTRACT_GATE_FROM_SOURCE);

export const ROOT = fromRoot('');
export const CLI = fromRoot(fromSource ? 'src/cli/main.ts' : 'dist/cli.js');
export const ACTION = fromRoot(fromSource ? 'src/action/main.ts' : 'dist/action.js');
