import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { ChangeActionType, OrderChangeStatus } from "@medusajs/framework/utils"

import { clamp, decimal, sum, type Decimal } from "./figure"
import { whole, type Order, type OrderLine } from "./order"
import { list } from "./query"

// What comes back in a claim or an exchange is replaced, so it is still bought, and its replacement is no new sale.

/** A line that was bought, with the totals of its whole quantity, and how many of it have come back for good. */
export type Bought = OrderLine & { returned: Decimal }

type Change = {
  claim_id: string | null
  exchange_id: string | null
  return_id: string | null
  actions: { action: ChangeActionType; details: { reference_id?: string; quantity?: BigNumberInput } | null }[]
}

const RECEIPTS = [ChangeActionType.RECEIVE_RETURN_ITEM, ChangeActionType.RECEIVE_DAMAGED_RETURN_ITEM]

/** Lists what an order's customer bought, and what claims and exchanges have added to its total. */
export async function boughtIn(container: MedusaContainer, order: Order): Promise<{ bought: Bought[]; swapsCost: Decimal }> {
  const { replacements, swapped } = await swapsOf(container, order)
  const lines = order.items.map((line) => {
    const back = decimal(line.detail.return_received_quantity).plus(decimal(line.detail.return_dismissed_quantity))
    const replaced = clamp(swapped.get(line.id) ?? decimal(0), back)
    return { ...whole(line), replaced, returned: back.minus(replaced) }
  })
  const [bought, sent] = [lines.filter(({ id }) => !replacements.has(id)), lines.filter(({ id }) => replacements.has(id))]
  const worth = (line: OrderLine, units: Decimal) => decimal(line.total).times(units).div(decimal(line.quantity))
  const swapsCost = sum(sent, (line) => line.total).minus(sum(lines, (line) => worth(line, line.replaced)))

  // To return a replacement is to return what it replaced.
  for (const replacement of sent) {
    for (const line of bought.filter(({ variant_id }) => variant_id === replacement.variant_id)) {
      const units = clamp(replacement.returned, decimal(line.quantity).minus(line.returned))
      line.returned = line.returned.plus(units)
      replacement.returned = replacement.returned.minus(units)
    }
  }
  return { bought, swapsCost }
}

/** Reads the order's changes, because a return's own record has only its last receipt. */
async function swapsOf(container: MedusaContainer, order: Order) {
  const fields = ["claim_id", "exchange_id", "return_id", "actions.action", "actions.details"]
  const confirmed = { order_id: order.id, status: OrderChangeStatus.CONFIRMED }
  const changes = order.version > 1 ? await list<Change>(container, "order_change", fields, confirmed) : []
  const isSwap = (change: Change) => Boolean(change.claim_id ?? change.exchange_id)
  const returnIds = new Set(changes.filter(isSwap).flatMap((change) => change.return_id ?? []))
  const [replacements, swapped] = [new Set<string>(), new Map<string, Decimal>()]
  for (const change of changes.filter((each) => isSwap(each) || returnIds.has(each.return_id ?? ""))) {
    for (const { action, details } of change.actions) {
      const id = details?.reference_id ?? ""
      if (action === ChangeActionType.ITEM_ADD) {
        replacements.add(id)
      } else if (RECEIPTS.includes(action)) {
        swapped.set(id, decimal(details?.quantity).plus(swapped.get(id) ?? 0))
      }
    }
  }
  return { replacements, swapped }
}
