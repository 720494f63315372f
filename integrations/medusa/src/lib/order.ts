import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { decorateCartTotals, type OrderStatus, type PaymentCollectionStatus } from "@medusajs/framework/utils"

import { find } from "./query"
import { SALE_FIELDS, type Line, type Sale } from "./sale"

export type OrderLine = Line & {
  tax_lines: { rate: number }[]
  detail: { return_received_quantity: BigNumberInput; return_dismissed_quantity: BigNumberInput }
  return_requested_total?: BigNumberInput
}

type Movement = { amount: BigNumberInput; created_at: string | Date }

export type Order = Omit<Sale, "items"> & {
  id: string
  version: number
  status: OrderStatus
  created_at: string | Date
  item_total: BigNumberInput
  items: OrderLine[]
  payment_collections: { status: PaymentCollectionStatus; payments: { captures: Movement[]; refunds: Movement[] }[] }[]
}

const LINE_FIELDS = ["items.detail.*", "items.tax_lines.*"]

/** Reads an order as it is now. */
export function readOrder(container: MedusaContainer, id: string) {
  const payments = ["status", "payments.captures.*", "payments.refunds.*"].map((field) => `payment_collections.${field}`)
  return find<Order>(container, "order", ["id", "version", "status", "created_at", "item_total", ...SALE_FIELDS, ...LINE_FIELDS, ...payments], { id })
}

/** Reads an order's first version, which is what was bought. The cart is no witness: its lines can still be deleted. */
export function readAsPlaced(container: MedusaContainer, id: string) {
  return find<Sale>(container, "order", [...SALE_FIELDS, ...LINE_FIELDS], { id, version: 1 })
}

/** A line with the totals of its whole quantity, as Medusa works them out. Those that it reads with leave out what was returned. */
export function whole(line: OrderLine): OrderLine {
  const { quantity, unit_price, is_tax_inclusive } = line
  const adjustments = line.adjustments?.map(({ amount, is_tax_inclusive }) => ({ amount, is_tax_inclusive }))
  const bare = { quantity, unit_price, is_tax_inclusive, adjustments, tax_lines: line.tax_lines.map(({ rate }) => ({ rate })) }
  const [{ total, original_total, original_tax_total }] = (decorateCartTotals({ items: [bare] }) as unknown as Sale).items
  return { ...line, total, original_total, original_tax_total }
}
