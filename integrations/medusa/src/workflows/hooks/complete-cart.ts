import type { CartDTO } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { completeCartWorkflow } from "@medusajs/medusa/core-flows"

import { check, type Cart } from "../../lib/check"
import { orderIdOf } from "../../lib/query"
import { SCRIP } from "../../modules/scrip"
import { Refusal, type Scrip } from "../../modules/scrip/service"

// The hook has the very cart that the order is made from.
completeCartWorkflow.hooks.validate(async (data, { container }) => {
  const cart = data.cart as CartDTO & Cart
  await container.resolve<Scrip>(SCRIP).options.validateCart?.(cart, container)
  if (await orderIdOf(container, cart.id)) {
    return // Completing a cart again only returns its order.
  }
  try {
    await check(container, cart)
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error
    }
    // These are the two types whose message and code Medusa passes on to the shopper.
    throw new MedusaError(error.status < 500 ? MedusaError.Types.NOT_ALLOWED : MedusaError.Types.UNEXPECTED_STATE, error.message, error.code)
  }
})
