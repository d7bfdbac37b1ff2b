/** A file or an argument that cannot be used. The message names it, and says what to do. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EEXIST: 'a file is in the place of a folder',
  EISDIR: 'it is a folder, not a file',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file is in the place of a folder',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
};

/** Says in words why the file system refused. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot ${action} ${path}: ${FILE_PROBLEMS[code] ?? message}`);
}

/** Runs `work`, and puts `place` in front of whatever it throws. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new InputError(`${place}: ${error instanceof Error ? error.message : String(error)}`, { cause: error });
  }
}
