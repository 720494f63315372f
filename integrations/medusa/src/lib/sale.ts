import type { BigNumberInput } from "@medusajs/framework/types"
import { MathBN } from "@medusajs/framework/utils"

/** What a cart and an order have in common. */
export type Sale = {
  currency_code: string
  customer?: { id: string; has_account: boolean } | null
  total: BigNumberInput
  item_tax_total: BigNumberInput
  shipping_total: BigNumberInput
  items: {
    id: string
    variant_id: string | null
    quantity: BigNumberInput
    unit_price: BigNumberInput
    original_total: BigNumberInput
    total: BigNumberInput
    adjustments?: { code: string | null; amount: BigNumberInput }[]
  }[]
}

export const SALE_FIELDS = [
  "currency_code",
  "customer.id",
  "customer.has_account",
  "total",
  "item_tax_total",
  "shipping_total",
  "items.*",
  "items.detail.*",
  "items.adjustments.*",
]

export const figure = (value: BigNumberInput | undefined) => MathBN.convert(value ?? 0).toFixed()

/** Writes a sale as Scrip reads a cart. It leaves out the metadata, which anyone can edit, and names and addresses. */
export function describe(cartId: string, sale: Sale) {
  return {
    id: cartId,
    currency_code: sale.currency_code,
    customer: sale.customer ? { id: sale.customer.id, guest: !sale.customer.has_account } : undefined,
    total: figure(sale.total),
    item_tax_total: figure(sale.item_tax_total),
    shipping_total: figure(sale.shipping_total),
    items: sale.items.map((line) => ({
      id: line.id,
      variant_id: line.variant_id ?? undefined,
      quantity: figure(line.quantity),
      unit_price: figure(line.unit_price),
      original_total: figure(line.original_total),
      total: figure(line.total),
      adjustments: line.adjustments?.flatMap(({ code, amount }) => (code ? [{ code, amount: figure(amount) }] : [])),
    })),
  }
}
