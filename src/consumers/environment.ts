export interface Environment {
  readonly name: string;
  readonly production: boolean;
}

/** An environment known only by its name: `prod-eu` is production, `pre-prod` is not. */
export function environmentNamed(name: string): Environment {
  const words = name.toLowerCase().split(/[^a-z]+/);
  const has = (...wanted: string[]): boolean => words.some((word) => wanted.includes(word));
  return { name, production: has('production', 'prod', 'prd', 'live') && !has('pre', 'non') };
}
