import type { CartDTO } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { completeCartWorkflow } from "@medusajs/medusa/core-flows"

import { orderIdOf } from "../../lib/query"
import { describe, type Sale } from "../../lib/sale"
import { SCRIP } from "../../modules/scrip"
import { Refusal, type Scrip } from "../../modules/scrip/service"

// Every cart is checked, because only Scrip knows which codes are its own and which variants are sold
// only for coins. The hook has the very cart that the order is made from.
completeCartWorkflow.hooks.validate(async (data, { container }) => {
  const cart = data.cart as CartDTO & Sale
  const scrip = container.resolve<Scrip>(SCRIP)
  await scrip.options.validateCart?.(cart, container)
  if (await orderIdOf(container, cart.id)) {
    return // Completing a cart again only returns its order.
  }
  try {
    await scrip.send("POST", "/v1/medusa/checks", { body: describe(cart.id, cart), language: cart.locale })
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error
    }
    // These are the two types whose message and code Medusa passes on to the shopper.
    throw new MedusaError(error.status < 500 ? MedusaError.Types.NOT_ALLOWED : MedusaError.Types.UNEXPECTED_STATE, error.message, error.code)
  }
})
