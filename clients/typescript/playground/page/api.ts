import type { Actions, Reply, Request } from "../protocol.js";

export async function ask<A extends keyof Actions>(action: A, request: Request<A>): Promise<Reply<A>> {
  const response = await fetch(action, {
    method: "POST",
    headers: { "X-Playground-Key": location.hash.slice(1) },
    body: JSON.stringify(request),
  }).catch(() => {
    throw new Error("The playground has stopped. Start it again, and open its new address.");
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}
