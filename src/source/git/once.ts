/** Starts a task when it is first asked for. `started` is for cleaning up after it. */
export function once<T>(task: () => Promise<T>): {
  (): Promise<T>;
  started(): Promise<T | undefined>;
} {
  let result: Promise<T> | undefined;
  return Object.assign(() => (result ??= task()), {
    started: async () => result?.catch(() => undefined),
  });
}
