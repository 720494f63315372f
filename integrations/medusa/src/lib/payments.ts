import { defaultCurrencies } from "@medusajs/framework/utils"

import { clamp, decimal, sum, type Decimal } from "./figure"
import type { Order } from "./order"

/**
 * Sums the money of the order that stands. An order takes over its cart's payments, and with them any
 * that Medusa paid back when an earlier attempt to complete the cart failed. Those refunds are older than the order.
 */
export function moneyOf(order: Order) {
  const payments = order.payment_collections.flatMap((collection) => collection.payments)
  const [captures, refunds] = [payments.flatMap((payment) => payment.captures), payments.flatMap((payment) => payment.refunds)]
  const undone = sum(refunds, (refund) => (new Date(refund.created_at) < new Date(order.created_at) ? refund.amount : 0))
  const standing = (movements: typeof refunds) => sum(movements, ({ amount }) => amount).minus(undone)
  return { captured: standing(captures), refunded: standing(refunds) }
}

/**
 * Reports whether an order's goods are paid for. Its total is net of returns that were received, and of
 * refunds that were no return's. A refund for a return that is on its way leaves it paid, and so does
 * whatever claims cost. A provider rounds, so it may be short by the currency's smallest unit.
 */
export function isPaid(order: Order, swapsCost: Decimal) {
  const { captured, refunded } = moneyOf(order)
  const refundedAhead = clamp(sum(order.items, (line) => line.return_requested_total), refunded)
  const due = decimal(order.total).minus(swapsCost.gt(0) ? swapsCost : 0).minus(refundedAhead)
  const unit = decimal(1).shiftedBy(-(defaultCurrencies[order.currency_code.toUpperCase()]?.decimal_digits ?? 2))
  return due.minus(captured.minus(refunded)).lt(unit)
}
