import type { CreateOrderChangeActionDTO, MedusaContainer } from "@medusajs/framework/types"
import { ChangeActionType, Modules, OrderChangeStatus, OrderChangeType, OrderStatus, PaymentCollectionStatus } from "@medusajs/framework/utils"
import { createOrUpdateOrderPaymentCollectionWorkflow } from "@medusajs/medusa/core-flows"

import { clamp, decimal, figure, NOISE, sum } from "./figure"
import { readOrder, whole, type Order, type OrderLine } from "./order"
import { find } from "./query"
import { CREDIT_REFERENCE, creditOf, isScripCode } from "./sale"

// Medusa keeps a line's discount whole when staff lower its quantity, and an order's credit when its
// goods come back. It would then owe the shopper money for coins. To trim an order is to lower Scrip's
// discounts and credit to what its goods can use. Scrip gives the rest back as what it was.

type Action = Pick<CreateOrderChangeActionDTO, "action" | "details" | "amount" | "reference" | "reference_id">

const NOTE = "Scrip: lowered to what the goods can use"

/** The changes that would trim an order. */
export function trimsOf(order: Order): Action[] {
  if (order.status === OrderStatus.CANCELED) {
    return []
  }
  const discounts = order.items.flatMap(trimLine)
  // Credit is trimmed to totals that are right.
  return discounts.length > 0 ? discounts : trimCredit(order)
}

/** Lowers all of a line's discounts alike, so that each unit keeps the share of the shop's own that it had. */
function trimLine(line: OrderLine): Action[] {
  const adjustments = line.adjustments ?? []
  const { total, original_total } = whole(line)
  if (decimal(total).gte(-NOISE) || !adjustments.some(({ code }) => isScripCode(code))) {
    return []
  }
  const part = decimal(original_total).div(decimal(original_total).minus(decimal(total)))
  const lowered = adjustments.map((adjustment) => ({ ...adjustment, amount: figure(part.times(decimal(adjustment.amount))) }))
  return [{ action: ChangeActionType.ITEM_ADJUSTMENTS_REPLACE, details: { reference_id: line.id, adjustments: lowered } }]
}

function trimCredit(order: Order): Action[] {
  const credit = creditOf(order)
  let excess = sum(credit, (line) => line.amount).minus(decimal(order.item_total)).minus(decimal(order.shipping_total))
  return credit.flatMap(({ code, amount }) => {
    const cut = clamp(excess, decimal(amount))
    excess = excess.minus(cut)
    const line = { reference: CREDIT_REFERENCE, reference_id: code, amount: figure(cut.negated()) }
    return cut.gt(NOISE) ? [{ action: ChangeActionType.CREDIT_LINE_ADD, ...line }] : []
  })
}

/** Trims an order, if it needs that. Medusa refuses while staff have a change of their own open. */
export async function trim(container: MedusaContainer, orderId: string) {
  const needed = async () => {
    const order = await readOrder(container, orderId)
    return order ? trimsOf(order) : []
  }
  const rounds = async () => {
    // The first round is for discounts, and the second for credit.
    for (let round = 0; round < 2 && (await needed()).length > 0; round++) {
      await change(container, orderId, needed)
    }
    await askForWhatIsDue(container, orderId)
  }
  if ((await needed()).length > 0) {
    await container.resolve(Modules.LOCKING).execute(`scrip-trim:${orderId}`, rounds, { timeout: 30 })
  }
}

/** An order has one open change at a time, so the actions are worked out once this one is open. */
async function change(container: MedusaContainer, order_id: string, actionsNow: () => Promise<Action[]>) {
  const orders = container.resolve(Modules.ORDER)
  const abandoned = await find<{ id: string }>(container, "order_change", ["id"], { order_id, status: OrderChangeStatus.PENDING, description: NOTE })
  if (abandoned) {
    await orders.deleteOrderChanges(abandoned.id) // Its process died.
  }
  const { id, version } = await orders.createOrderChange({ order_id, change_type: OrderChangeType.CREDIT_LINE, description: NOTE })
  try {
    await orders.addOrderAction((await actionsNow()).map((action) => ({ ...action, order_id, order_change_id: id, version })))
    await orders.confirmOrderChange(id)
  } catch (error) {
    await orders.deleteOrderChanges(id)
    throw error
  }
}

/** Medusa asked for what was due before the trim, which was too little. An authorization is left alone: asking again would cancel it. */
async function askForWhatIsDue(container: MedusaContainer, order_id: string) {
  const authorized = [PaymentCollectionStatus.AUTHORIZED, PaymentCollectionStatus.PARTIALLY_AUTHORIZED]
  const order = await readOrder(container, order_id)
  if (order && !order.payment_collections.some(({ status }) => authorized.includes(status))) {
    await createOrUpdateOrderPaymentCollectionWorkflow(container).run({ input: { order_id } })
  }
}
