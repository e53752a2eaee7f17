/** A FileTree over `{ path: content }`. An object is written as JSON. */
export function memoryTree(files) {
  return {
    async read(path) {
      if (!Object.hasOwn(files, path)) return undefined;
      const content = files[path];
      if (content instanceof Uint8Array) return content;
      return Buffer.from(typeof content === 'string' ? content : JSON.stringify(content, null, 2));
    },
    async list(folder) {
      return Object.keys(files).filter((path) => folder === '.' || path.startsWith(`${folder}/`));
    },
  };
}
