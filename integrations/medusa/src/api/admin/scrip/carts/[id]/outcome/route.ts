import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { MathBN, Modules, OrderStatus, TransactionState } from "@medusajs/framework/utils"
import { completeCartWorkflowId } from "@medusajs/medusa/core-flows"

import { find, list, orderIdOf } from "../../../../../../lib/query"
import { id, route } from "../../../../../../lib/route"
import { describe, figure, SALE_FIELDS, type Sale } from "../../../../../../lib/sale"

/** A completion that has not finished in this time died with its process. */
const LONGEST_COMPLETION_MS = 15 * 60_000

/**
 * Tells Scrip what became of a cart. Medusa makes the order before it takes payment, and deletes it if
 * that fails. So an order, or the lack of one, counts only if it is the same on both sides of a moment
 * at which no completion was running.
 */
export const GET = route(async (req, res) => {
  const cartId = id("id", req.params.id)
  const orderId = await orderIdOf(req.scope, cartId)
  if ((await beingCompleted(req.scope, cartId)) || orderId !== (await orderIdOf(req.scope, cartId))) {
    return res.json({ state: "completing" })
  }
  if (!orderId) {
    return res.json({ state: "open" })
  }
  // The order's first version is what was bought. The cart is no witness: its lines can still be deleted.
  const sold = await find<Sale>(req.scope, "order", SALE_FIELDS, { id: orderId, version: 1 })
  res.json({ state: "placed", cart: sold && describe(cartId, sold), order: await standing(req.scope, orderId) })
})

/** Reads Medusa's record of workflows, and not the cart's lock, which lapses in two minutes and may be one process's own. */
async function beingCompleted(container: MedusaContainer, cartId: string) {
  const { NOT_STARTED, INVOKING, WAITING_TO_COMPENSATE, COMPENSATING } = TransactionState
  const unfinished = await container
    .resolve(Modules.WORKFLOW_ENGINE)
    .listWorkflowExecutions(
      { workflow_id: completeCartWorkflowId, state: [NOT_STARTED, INVOKING, WAITING_TO_COMPENSATE, COMPENSATING] },
      { select: ["context", "updated_at"] }
    )
  return unfinished.some(({ context, updated_at }) => {
    const { data } = context as { data?: { payload?: { id?: string } } }
    return data?.payload?.id === cartId && Date.now() - new Date(updated_at).getTime() < LONGEST_COMPLETION_MS
  })
}

type Order = { status: OrderStatus; payment_collections: { refunded_amount: BigNumberInput | null }[] }
type Return = {
  claim_id: string | null
  exchange_id: string | null
  items: { received_quantity: BigNumberInput; item: { variant_id: string | null } }[]
}

async function standing(container: MedusaContainer, orderId: string) {
  const order = await find<Order>(container, "order", ["status", "payment_collections.refunded_amount"], { id: orderId })
  const returns = await list<Return>(container, "return", ["claim_id", "exchange_id", "items.*", "items.item.variant_id"], { order_id: orderId })
  const returned: Record<string, string> = {}
  // What comes back in a claim or an exchange is replaced, so it is still bought.
  for (const { item, received_quantity } of returns.filter((r) => !r.claim_id && !r.exchange_id).flatMap((r) => r.items)) {
    if (item.variant_id) {
      returned[item.variant_id] = figure(MathBN.add(returned[item.variant_id] ?? 0, received_quantity))
    }
  }
  return {
    id: orderId,
    cancelled: order?.status === OrderStatus.CANCELED,
    refunded: figure(MathBN.sum(0, ...(order?.payment_collections ?? []).map((payments) => payments.refunded_amount ?? 0))),
    returned,
  }
}
