import { Webhook } from "standardwebhooks"

import type { Schemas } from "./client"

type AnyHeaders = Headers | Record<string, string | string[] | undefined>

/**
 * Reads a delivery's event, and throws unless it is signed with a webhook's secret and at most five minutes old.
 * Pass the body exactly as it came. An event can arrive more than once: drop repeats by its ID.
 */
export function verifyWebhook(secret: string, headers: AnyHeaders, body: string | Uint8Array): Schemas["Event"] {
  if (!secret?.replace(/^whsec_/, "")) {
    throw new TypeError("The webhook's secret is empty") // Anyone could sign with that.
  }
  const entries = headers instanceof Headers ? [...headers] : Object.entries(headers)
  return new Webhook(secret).verify(body, Object.fromEntries(entries.map(([name, value]) => [name, String(value)]))) as Schemas["Event"]
}
