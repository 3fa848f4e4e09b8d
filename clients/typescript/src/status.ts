/** Turns a gRPC status into a typed error. */

import { BinaryReader, WireType } from "@bufbuild/protobuf/wire";
import { type ServiceError, status } from "@grpc/grpc-js";
import * as errors from "./errors.js";

const BY_CODE: Partial<Record<status, typeof errors.BricardError>> = {
  [status.INVALID_ARGUMENT]: errors.InvalidRequest,
  [status.FAILED_PRECONDITION]: errors.FailedPrecondition,
  [status.NOT_FOUND]: errors.NotFound,
  [status.ABORTED]: errors.StaleRevision,
  [status.RESOURCE_EXHAUSTED]: errors.LimitExceeded,
  [status.UNAUTHENTICATED]: errors.Unauthorized,
  [status.PERMISSION_DENIED]: errors.Unauthorized,
  [status.DEADLINE_EXCEEDED]: errors.DeadlineExceeded,
  [status.CANCELLED]: errors.Cancelled,
  [status.UNAVAILABLE]: errors.Unavailable,
};

export function fromStatus(failure: ServiceError): errors.BricardError {
  const [trailer] = failure.metadata?.get("grpc-status-details-bin") ?? [];
  const details = trailer instanceof Uint8Array ? errorInfo(trailer) : {};
  const error = new (BY_CODE[failure.code] ?? errors.BricardError)(failure.details || failure.message, details);
  error.code = status[failure.code] ?? error.code;
  return error;
}

/** Reads the google.rpc.ErrorInfo in a google.rpc.Status, whose few fields are not worth a dependency. */
function errorInfo(rpcStatus: Uint8Array): errors.ErrorDetails {
  try {
    const detail = fields(rpcStatus, 3).find((any) => text(any, 1).endsWith("/google.rpc.ErrorInfo"));
    const [info] = detail ? fields(detail, 2) : [];
    if (!info) {
      return {};
    }
    const metadata = new Map(fields(info, 3).map((entry) => [text(entry, 1), text(entry, 2)]));
    return { reason: text(info, 1), id: metadata.get("id"), field: metadata.get("field") };
  } catch {
    return {};
  }
}

function text(message: Uint8Array, number: number): string {
  return new TextDecoder().decode(fields(message, number)[0]);
}

function fields(message: Uint8Array, number: number): Uint8Array[] {
  const found = [];
  for (const reader = new BinaryReader(message); reader.pos < reader.len; ) {
    const [at, type] = reader.tag();
    if (at === number && type === WireType.LengthDelimited) {
      found.push(reader.bytes());
    } else {
      reader.skip(type, at);
    }
  }
  return found;
}
