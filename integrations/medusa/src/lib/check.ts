import type { CartDTO, MedusaContainer } from "@medusajs/framework/types"

import { SCRIP } from "../modules/scrip"
import type { Refusal, Scrip } from "../modules/scrip/service"
import { noneIsCoinsOnly } from "./coins-only"
import { creditOf, describe, isScripCode, type Sale } from "./sale"

export type Cart = Sale & Pick<CartDTO, "id" | "locale">

/** How long a plain cart waits for Scrip, and for how long none asks after one went unanswered. */
const [GLANCE_MS, REST_MS] = [1000, 30_000]

/** The longest wait for one attempt. */
const ATTEMPT_MS = 10_000

let restUntil = 0

/** Throws a Refusal unless a cart may be completed. A plain cart, with nothing of Scrip's in it, never depends on Scrip. */
export async function check(container: MedusaContainer, cart: Cart) {
  const scrip = container.resolve<Scrip>(SCRIP)
  const ask = (timeoutMs: number, patienceMs = 0) =>
    scrip.send("POST", "/v1/medusa/checks", { body: describe(cart.id, cart), language: cart.locale, timeoutMs, patienceMs })
  const redeems = creditOf(cart).length > 0 || cart.items.some((line) => line.adjustments?.some(({ code }) => isScripCode(code)))
  if (!redeems && (await noneIsCoinsOnly(container, cart.items.flatMap((line) => line.variant_id ?? [])))) {
    return glance(ask)
  }
  // It asks until Scrip gives a verdict, or the time is up. A refused shopper who has already paid is refunded by Medusa.
  const patienceMs = (scrip.options.checkSeconds ?? 20) * 1000
  await ask(Math.min(patienceMs, ATTEMPT_MS), patienceMs).catch((error: Refusal) => {
    // Scrip says this when no store is connected to it, and only of a cart with no coins-only variant.
    if (redeems || error.code !== "not_found") {
      throw error
    }
  })
}

type Ask = (timeoutMs: number) => Promise<unknown>

/** Asks once and briefly, in case a variant became coins-only a moment ago. No other answer, or lack of one, stops the cart. */
async function glance(ask: Ask) {
  if (Date.now() < restUntil) {
    return
  }
  await ask(GLANCE_MS).catch((error: Refusal) => {
    if (error.code === "coins_only") {
      throw error
    } else if (mayPass(error)) {
      restUntil = Date.now() + REST_MS
    }
  })
}

/** Reports whether a failure may pass by itself. */
const mayPass = ({ status, code }: Refusal) => code === "cart_busy" || status === 429 || (status >= 500 && code !== "scrip_key_refused")
