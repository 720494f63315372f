import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { ChangeActionType, OrderChangeStatus } from "@medusajs/framework/utils"

import { clamp, decimal, sum, type Decimal } from "./figure"
import { whole, type Order, type OrderLine } from "./order"
import { list } from "./query"

// A claim replaces goods for nothing, so what it replaces is still bought, and its replacement is no new sale.
// Anything else that comes back is a return, and Medusa charges for whatever an exchange sends as for any new line.

/** A line that was bought, with the totals of its whole quantity, and how many of it have come back for good. */
export type Bought = OrderLine & { returned: Decimal }

type Change = {
  claim_id: string | null
  return_id: string | null
  actions: { action: ChangeActionType; details: { reference_id?: string; quantity?: BigNumberInput } | null }[]
}

type Units = { id: string; quantity: Decimal }[]

/** What one claim sent, and as many of the units that it has received as those replace. */
type Swap = { sent: Units; replaced: Units }

/** Lists what an order's customer bought, and what claims have added to its total. */
export async function boughtIn(container: MedusaContainer, order: Order): Promise<{ bought: Bought[]; swapsCost: Decimal }> {
  const swaps = await swapsOf(container, order)
  const [sent, replaced] = [swaps.flatMap((swap) => swap.sent), swaps.flatMap((swap) => swap.replaced)]
  const unitsOf = (line: OrderLine, units: Units) => sum(units, ({ id, quantity }) => (id === line.id ? quantity : 0))
  const lines = order.items.map((line) => {
    const back = decimal(line.detail.return_received_quantity).plus(decimal(line.detail.return_dismissed_quantity))
    return { ...whole(line), returned: clamp(back.minus(unitsOf(line, replaced)), back) }
  })
  const worth = (line: OrderLine, units: Units) => decimal(line.total).times(unitsOf(line, units)).div(decimal(line.quantity))

  // To return a replacement is to return what it replaced, which may have been a replacement itself.
  for (const swap of [...swaps].reverse()) {
    let back = sum(lines, (line) => clamp(line.returned, unitsOf(line, swap.sent)))
    for (const line of lines) {
      const units = clamp(back, unitsOf(line, swap.replaced))
      line.returned = line.returned.plus(units)
      back = back.minus(units)
    }
  }
  return {
    bought: lines.filter((line) => unitsOf(line, sent).isZero()),
    swapsCost: sum(lines, (line) => worth(line, sent).minus(worth(line, replaced))),
  }
}

/** Reads the order's changes, oldest first, because a return's own record has only its last receipt. */
async function swapsOf(container: MedusaContainer, order: Order): Promise<Swap[]> {
  const fields = ["version", "claim_id", "return_id", "actions.action", "actions.details"]
  const confirmed = { order_id: order.id, status: OrderChangeStatus.CONFIRMED }
  const changes = order.version > 1 ? await list<Change & { version: number }>(container, "order_change", fields, confirmed) : []
  changes.sort((a, b) => a.version - b.version)
  return [...new Set(changes.flatMap((change) => change.claim_id ?? []))].map((claimId) => {
    const returnIds = changes.flatMap((change) => (change.claim_id === claimId && change.return_id ? [change.return_id] : []))
    const own = changes.filter((change) => change.claim_id === claimId || returnIds.includes(change.return_id ?? ""))
    const sent = unitsIn(own, ChangeActionType.ITEM_ADD)
    let room = sum(sent, ({ quantity }) => quantity)
    const replaced = unitsIn(own, ChangeActionType.RECEIVE_RETURN_ITEM, ChangeActionType.RECEIVE_DAMAGED_RETURN_ITEM).map(({ id, quantity }) => {
      const units = clamp(quantity, room)
      room = room.minus(units)
      return { id, quantity: units }
    })
    return { sent, replaced }
  })
}

function unitsIn(changes: Change[], ...kinds: ChangeActionType[]): Units {
  const actions = changes.flatMap((change) => change.actions).filter(({ action }) => kinds.includes(action))
  return actions.map(({ details }) => ({ id: details?.reference_id ?? "", quantity: decimal(details?.quantity) }))
}
