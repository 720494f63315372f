import type { BigNumberInput, CreateCartCreditLinesWorkflowInput } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { createStep, createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import {
  acquireLockStep,
  createCartCreditLinesWorkflow,
  deleteCartCreditLinesWorkflow,
  refreshPaymentCollectionForCartWorkflow,
  releaseLockStep,
} from "@medusajs/medusa/core-flows"

import { decimal, figure, sum, type Decimal } from "../lib/figure"
import { find } from "../lib/query"
import { CREDIT_REFERENCE, type CreditLine } from "../lib/sale"

/** Places are those of the currency, as Scrip rounds it. */
export type Credit = { amount: string; places: number }

type Input = { cartId: string; code: string; credit: Credit | null }
type Cart = { completed_at: Date | null; total: BigNumberInput; credit_lines: (CreditLine & { id: string })[] }

const plan = createStep("scrip-plan-credit", async ({ cartId, code, credit }: Input, { container }) => {
  const cart = await find<Cart>(container, "cart", ["completed_at", "total", "credit_lines.*"], { id: cartId })
  if (!cart || cart.completed_at) {
    throw new MedusaError(MedusaError.Types.NOT_ALLOWED, `Cart ${cartId} is already completed.`)
  }
  const earlier = cart.credit_lines.filter((line) => line.reference === CREDIT_REFERENCE && line.reference_id === code)
  const due = decimal(cart.total).plus(sum(earlier, (line) => line.amount))
  const add = credit ? [{ cart_id: cartId, reference: CREDIT_REFERENCE, reference_id: code, amount: exactly(credit, due), metadata: {} }] : []
  return new StepResponse({ remove: earlier.map((line) => line.id), add })
})

/** Credit for a whole cart must leave no fraction of a cent, for which Medusa would want a payment. */
function exactly({ amount, places }: Credit, due: Decimal) {
  return due.minus(amount).abs().lte(decimal(0.5).shiftedBy(-places)) ? figure(due) : amount
}

/** Gives a cart one credit line with a code of Scrip's, or none. It holds the lock that completing the cart takes. */
export const setCredit = createWorkflow("scrip-set-credit", (input: Input) => {
  acquireLockStep({ key: input.cartId, timeout: 2, ttl: 10 })
  const { remove, add } = plan(input)
  deleteCartCreditLinesWorkflow.runAsStep({ input: { id: remove } })
  createCartCreditLinesWorkflow.runAsStep({ input: add as unknown as CreateCartCreditLinesWorkflowInput }) // Its type allows only doubles.
  refreshPaymentCollectionForCartWorkflow.runAsStep({ input: { cart_id: input.cartId } })
  releaseLockStep({ key: input.cartId })
  return new WorkflowResponse(undefined)
})
