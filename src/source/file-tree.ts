/** The files of a work tree or of one git revision. Paths use `/` and are shown to users as is. */
export interface FileTree {
  /**
   * The bytes of a file, or undefined where there is none. Calls made together are served
   * together. Throws a GateError when the path, or a symlink on it, leaves the repository.
   */
  read(path: string): Promise<Uint8Array | undefined>;
  /** The paths of all files at any depth below a folder; `.` is the top. */
  list(folder: string): Promise<string[]>;
  /** Where the symlinks on a path lead. A tree without symlinks needs none. */
  realPath?(path: string): Promise<string>;
}
