import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, TransactionState } from "@medusajs/framework/utils"
import { completeCartWorkflowId } from "@medusajs/medusa/core-flows"

import { orderIdOf } from "../../../../../../lib/query"
import { id, route } from "../../../../../../lib/route"
import { standing } from "../../../../../../lib/standing"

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
  res.json(orderId ? { state: "placed", ...(await standing(req.scope, cartId, orderId)) } : { state: "open" })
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
