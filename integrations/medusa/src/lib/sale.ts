import type { BigNumberInput } from "@medusajs/framework/types"

import { figure, sum } from "./figure"

type Adjustment = { code: string | null; amount: BigNumberInput; is_tax_inclusive?: boolean }
export type CreditLine = { reference: string | null; reference_id: string | null; amount: BigNumberInput }

export type Line = {
  id: string
  variant_id: string | null
  product_id: string | null
  title: string
  product_title: string | null
  variant_title: string | null
  quantity: BigNumberInput
  unit_price: BigNumberInput
  is_tax_inclusive: boolean
  is_discountable: boolean
  original_total: BigNumberInput
  original_tax_total: BigNumberInput
  total: BigNumberInput
  adjustments?: Adjustment[]
}

/** What a cart and an order have in common. */
export type Sale = {
  currency_code: string
  customer?: { id: string; has_account: boolean } | null
  total: BigNumberInput
  item_tax_total: BigNumberInput
  shipping_total: BigNumberInput
  items: Line[]
  credit_lines?: CreditLine[]
}

export const SALE_FIELDS = [
  "currency_code",
  "customer.id",
  "customer.has_account",
  "total",
  "item_tax_total",
  "shipping_total",
  "items.*",
  "items.adjustments.*",
  "credit_lines.*",
]

/** The reference of Scrip's credit lines. Their reference_id is Scrip's code for the redemption. */
export const CREDIT_REFERENCE = "scrip"

/** Reports whether a promotion's code has the form that Scrip gives its own. */
export const isScripCode = (code: string | null) => code?.startsWith("COINS-") ?? false

/** The handles of each product's categories, by its ID. */
export type Categories = Map<string | null, string[]>

/** Writes a sale as Scrip reads a cart. It leaves out the metadata, which anyone can edit, and names and addresses. */
export function describe(cartId: string, sale: Sale, categories?: Categories) {
  return {
    id: cartId,
    currency_code: sale.currency_code,
    customer: sale.customer ? { id: sale.customer.id, guest: !sale.customer.has_account } : undefined,
    total: figure(sale.total),
    item_tax_total: figure(sale.item_tax_total),
    shipping_total: figure(sale.shipping_total),
    items: sale.items.map((line) => describeLine(line, categories)),
    credit_lines: creditOf(sale),
  }
}

export function describeLine(line: Line, categories?: Categories) {
  return {
    id: line.id,
    variant_id: line.variant_id ?? undefined,
    title: titleOf(line),
    categories: categories?.get(line.product_id),
    quantity: figure(line.quantity),
    unit_price: figure(line.unit_price),
    tax_included: line.is_tax_inclusive,
    no_discount: !line.is_discountable,
    original_total: figure(line.original_total),
    original_tax_total: figure(line.original_tax_total),
    total: figure(line.total),
    adjustments: line.adjustments?.flatMap(({ code, amount }) => (code ? [{ code, amount: figure(amount) }] : [])),
  }
}

/** Medusa's admin calls the variant of a product that has no options "Default variant". */
function titleOf({ title, product_title, variant_title }: Line) {
  const product = product_title ?? title
  return !variant_title || [product, "Default variant"].includes(variant_title) ? product : `${product} (${variant_title})`
}

/** What each of Scrip's redemptions of store credit pays. On an order, a later line can lower an earlier one. */
export function creditOf(sale: Pick<Sale, "credit_lines">) {
  const lines = sale.credit_lines?.filter(({ reference }) => reference === CREDIT_REFERENCE) ?? []
  return [...new Set(lines.map((line) => line.reference_id ?? ""))].map((code) => ({
    code,
    amount: figure(sum(lines, (line) => (line.reference_id === code ? line.amount : 0))),
  }))
}
