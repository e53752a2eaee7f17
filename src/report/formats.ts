export const FORMATS = [
  'text',
  'markdown',
  'json',
  'changelog',
  'sarif',
  'junit',
  'audit',
] as const;

export type Format = (typeof FORMATS)[number];
