/**
 * Something that the user can put right: a malformed file, a value out of range, a request past a limit.
 * The message names the place and the cause. The command line exits with 2 on it, and prints no stack trace.
 * Its `cause` may be a warning, whose words the service adds to the message.
 */
export class InputError extends Error {
  override name = 'InputError';
}

/** Runs `work`, and puts `place` (a file, a line, a field) in front of any input error that it throws. */
export function at<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    return rethrowAt(place)(error);
  }
}

/** `at` for a promise's `catch`. */
export const rethrowAt =
  (place: string) =>
  (error: unknown): never => {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`, { cause: error.cause }) : error;
  };

/** The result of `work`, or null where it throws an input error. */
export function nullIfInvalid<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
