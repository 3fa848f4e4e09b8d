import { readFileSync } from "node:fs";
import { Client, credentials } from "@grpc/grpc-js";

/** PEM texts. Without `ca` the usual authorities are trusted; `certificate` and `key` are for mutual TLS. */
export interface Tls {
  readonly ca?: string | Buffer;
  readonly certificate?: string | Buffer;
  readonly key?: string | Buffer;
}

/** Where a daemon is, and how to be let in. */
export interface Endpoint {
  readonly address: string;
  readonly token?: string;
  readonly tls?: Tls;
}

/** Takes what is not given from the environment, as the command line does. */
export function endpointAt(address: string, token = process.env.BRICARD_TOKEN, tls?: Tls): Endpoint {
  const pem = (path?: string) => (path ? readFileSync(path) : undefined);
  const { BRICARD_CA, BRICARD_CLIENT_CERT, BRICARD_CLIENT_KEY } = process.env;
  const bare = address.replace(/^tls:\/\//, "");
  if (bare !== address) {
    tls ??= { ca: pem(BRICARD_CA), certificate: pem(BRICARD_CLIENT_CERT), key: pem(BRICARD_CLIENT_KEY) };
  }
  return { address: bare, token, tls };
}

const LOCAL = /^(unix:|localhost:|127\.[\d.]+:|\[::1]:)/;

export function openChannel({ address, tls }: Endpoint): Client {
  const pem = (text?: string | Buffer) => (text ? Buffer.from(text) : null);
  const security = tls
    ? credentials.createSsl(pem(tls.ca), pem(tls.key), pem(tls.certificate))
    : credentials.createInsecure();
  return new Client(address, security, {
    "grpc.max_receive_message_length": -1,
    "grpc.enable_http_proxy": Number(!LOCAL.test(address)),
    // gRPC's own pauses grow to two minutes, which would hide a daemon that is back.
    "grpc.initial_reconnect_backoff_ms": 100,
    "grpc.max_reconnect_backoff_ms": 1000,
    "grpc.use_local_subchannel_pool": 1,
    // Without pings, a watch would never notice a connection that died in silence.
    "grpc.keepalive_time_ms": 30_000,
    // Retries are ours, and gRPC's would keep every frame of a drag in a buffer.
    "grpc.enable_retries": 0,
  });
}
