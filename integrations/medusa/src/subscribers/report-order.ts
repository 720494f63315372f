import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, OrderWorkflowEvents, PaymentEvents } from "@medusajs/framework/utils"

import { find } from "../lib/query"
import { SCRIP } from "../modules/scrip"
import type { Scrip } from "../modules/scrip/service"

type Subject = { id: string; order_id?: string }

export const config: SubscriberConfig = {
  event: [OrderWorkflowEvents.PLACED, OrderWorkflowEvents.CANCELED, OrderWorkflowEvents.RETURN_RECEIVED, PaymentEvents.REFUNDED],
}

/** Tells Scrip to look at an order. A report only saves time: Scrip also asks unprompted. */
export default async function reportOrder({ event, container }: SubscriberArgs<Subject>) {
  const orderId = event.name === PaymentEvents.REFUNDED ? await orderPaidBy(container, event.data.id) : (event.data.order_id ?? event.data.id)
  const link = orderId && (await find<{ cart_id: string }>(container, "order_cart", ["cart_id"], { order_id: orderId }))
  if (!link) {
    return // Staff made the order, with no cart.
  }
  try {
    await container.resolve<Scrip>(SCRIP).send("POST", "/v1/medusa/reports", { body: { cart_id: link.cart_id } })
  } catch (error) {
    container.resolve(ContainerRegistrationKeys.LOGGER).warn(`Scrip missed ${event.name} of ${orderId}, and will ask later: ${String(error)}`)
  }
}

async function orderPaidBy(container: MedusaContainer, paymentId: string) {
  type Payment = { payment_collection?: { order?: { id: string } } }
  const payment = await find<Payment>(container, "payment", ["payment_collection.order.id"], { id: paymentId })
  return payment?.payment_collection?.order?.id
}
