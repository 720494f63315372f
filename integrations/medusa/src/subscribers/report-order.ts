import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, OrderEditWorkflowEvents, OrderWorkflowEvents, PaymentEvents } from "@medusajs/framework/utils"

import { find } from "../lib/query"
import { report } from "../lib/report"
import { trim } from "../lib/trim"

type Subject = { id: string; order_id?: string }

const OF_PAYMENTS: string[] = [PaymentEvents.CAPTURED, PaymentEvents.REFUNDED]
const OF_LINES: string[] = [OrderWorkflowEvents.RETURN_RECEIVED, OrderWorkflowEvents.EXCHANGE_CREATED, OrderEditWorkflowEvents.CONFIRMED]

export const config: SubscriberConfig = { event: [OrderWorkflowEvents.PLACED, OrderWorkflowEvents.CANCELED, ...OF_PAYMENTS, ...OF_LINES] }

export default async function reportOrder({ event, container }: SubscriberArgs<Subject>) {
  const orderId = OF_PAYMENTS.includes(event.name) ? await orderPaidBy(container, event.data.id) : (event.data.order_id ?? event.data.id)
  if (!orderId) {
    return // A payment can come before its order.
  }
  if (OF_LINES.includes(event.name)) {
    const logger = container.resolve(ContainerRegistrationKeys.LOGGER)
    await trim(container, orderId).catch((error) => logger.warn(`Scrip will ask later for ${orderId} to be trimmed: ${String(error)}`))
  }
  await report(container, orderId)
}

async function orderPaidBy(container: MedusaContainer, paymentId: string) {
  type Payment = { payment_collection?: { order?: { id: string } } }
  const payment = await find<Payment>(container, "payment", ["payment_collection.order.id"], { id: paymentId })
  return payment?.payment_collection?.order?.id
}
