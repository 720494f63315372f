import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

import { SCRIP } from "../modules/scrip"
import type { Scrip } from "../modules/scrip/service"
import { find } from "./query"

/** Tells Scrip to look at an order. A report only saves time, as Scrip also asks unprompted, so a failure is only logged. */
export async function report(container: MedusaContainer, orderId: string) {
  try {
    const link = await find<{ cart_id: string }>(container, "order_cart", ["cart_id"], { order_id: orderId })
    // An order that staff made has no cart.
    if (link) {
      await container.resolve<Scrip>(SCRIP).send("POST", "/v1/medusa/reports", { body: { cart_id: link.cart_id } })
    }
  } catch (error) {
    container.resolve(ContainerRegistrationKeys.LOGGER).warn(`Scrip missed a change to ${orderId}, and will ask later: ${String(error)}`)
  }
}
