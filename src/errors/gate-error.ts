export interface ErrorPlace {
  file: string;
  line?: number;
}

/**
 * A run that cannot go on for a reason that the user can mend. The message gives the place, the
 * cause and the cure, and is shown without a stack trace. Any other error is a bug.
 */
export class GateError extends Error {
  override readonly name = 'GateError';
  readonly place: ErrorPlace | undefined;

  constructor(causeAndCure: string, place?: ErrorPlace) {
    super(place ? `${formatPlace(place)}: ${causeAndCure}` : causeAndCure);
    this.place = place;
  }
}

export function formatPlace({ file, line }: ErrorPlace): string {
  return line === undefined ? file : `${file}:${line}`;
}

export function messageOf(error: unknown): string {
  return isErrorLike(error) ? error.message : String(error);
}

function isErrorLike(error: unknown): error is { message: string } {
  return typeof error === 'object' && error !== null && 'message' in error;
}
