/** What a call throws. A verdict on geometry, such as a conflict, is an answer and never an error. */

export interface ErrorDetails {
  readonly reason?: string;
  readonly id?: string;
  readonly field?: string;
}

/** A call that failed. Branch on the class or on `reason`, never on the text. */
export class BricardError extends Error {
  /** The name of the gRPC status. */
  code = "INTERNAL";
  /** One of `v1.ErrorReason` without its prefix. Like `id` and `field`, it is empty if the daemon gave none. */
  readonly reason: string;
  /** The id at fault. */
  readonly id: string;
  /** The field at fault. */
  readonly field: string;

  constructor(message: string, { reason = "", id = "", field = "" }: ErrorDetails = {}) {
    super(message);
    this.name = new.target.name;
    this.reason = reason;
    this.id = id;
    this.field = field;
  }
}

export class InvalidRequest extends BricardError {
  override code = "INVALID_ARGUMENT";
}

export class FailedPrecondition extends BricardError {
  override code = "FAILED_PRECONDITION";
}

export class NotFound extends BricardError {
  override code = "NOT_FOUND";
}

/** Somebody else changed the session first. A `Session` has caught up by the time it throws this. */
export class StaleRevision extends BricardError {
  override code = "ABORTED";
}

export class LimitExceeded extends BricardError {
  override code = "RESOURCE_EXHAUSTED";
}

export class Unauthorized extends BricardError {
  override code = "UNAUTHENTICATED";
}

export class DeadlineExceeded extends BricardError {
  override code = "DEADLINE_EXCEEDED";
}

export class Cancelled extends BricardError {
  override code = "CANCELLED";
}

/** The daemon could not be reached, or a stream broke part of the way. */
export class Unavailable extends BricardError {
  override code = "UNAVAILABLE";
}

/** The daemon could not be started as a plugin. */
export class LaunchFailed extends Unavailable {}
