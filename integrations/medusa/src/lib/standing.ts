import type { MedusaContainer } from "@medusajs/framework/types"
import { OrderStatus } from "@medusajs/framework/utils"

import { Refusal } from "../modules/scrip/service"
import { categoriesOf } from "./categories"
import { figure } from "./figure"
import { readAsPlaced, readOrder } from "./order"
import { isPaid, moneyOf } from "./payments"
import { boughtIn, type Bought } from "./returns"
import { creditOf, describe, describeLine } from "./sale"
import { trimsOf } from "./trim"

/** Tells Scrip what an order was when it was placed, and what it is now. */
export async function standing(container: MedusaContainer, cartId: string, orderId: string) {
  const order = await readOrder(container, orderId)
  const sold = order?.version === 1 ? order : await readAsPlaced(container, orderId)
  if (!order || !sold) {
    throw new Refusal(409, "cart_busy", `Order ${orderId} cannot be read.`)
  }
  const { bought, swapsCost } = await boughtIn(container, order)
  const categories = await categoriesOf(container, [...sold.items, ...order.items])
  const { captured, refunded } = moneyOf(order)
  return {
    cart: describe(cartId, sold, categories),
    order: {
      id: orderId,
      placed_at: order.created_at,
      cancelled: order.status === OrderStatus.CANCELED,
      captured: figure(captured),
      refunded: figure(refunded),
      paid: isPaid(order, swapsCost),
      items: bought.map((line) => ({ ...describeLine(line, categories), returned: figure(line.returned) })),
      returned: byVariant(bought),
      credit_lines: creditOf(order),
      needs_trim: trimsOf(order).length > 0,
    },
  }
}

function byVariant(bought: Bought[]) {
  const returned: Record<string, string> = {}
  for (const { variant_id, returned: units } of bought) {
    if (variant_id && units.gt(0)) {
      returned[variant_id] = figure(units.plus(returned[variant_id] ?? 0))
    }
  }
  return returned
}
