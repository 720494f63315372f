import assert from "node:assert/strict"

import type { Shop } from "./shop"

type Items = { id: string; quantity: number }[]

/** What staff do to an order in Medusa's admin. Its lines are named by their variants. */
export class Desk {
  readonly id: string
  private readonly admin: Shop["admin"]
  private readonly location_id: string

  constructor(shop: Shop, order: { id: string }) {
    this.id = order.id
    this.admin = shop.admin
    this.location_id = shop.shipping.locationId
  }

  async read() {
    return (await this.admin.order.retrieve(this.id, { fields: "+summary,*credit_lines" })).order
  }

  /** The money that the shopper owes, to the cent. It is negative if the store owes them. */
  async outstanding() {
    return Math.round((await this.read()).summary.pending_difference * 100) / 100 + 0
  }

  /** Captures the latest payment, or some of it. */
  async capture(amount?: number) {
    await this.admin.payment.capture((await this.payment()).id, { amount })
    return this
  }

  async refund(amount: number) {
    await this.admin.payment.refund((await this.payment()).id, { amount })
  }

  /** Records that the money which an edit added has come in. */
  async markPaid() {
    const due = (await this.read()).payment_collections.find(({ status }) => status === "not_paid")
    await this.admin.paymentCollection.markAsPaid(due?.id ?? assert.fail("Nothing is due"), { order_id: this.id })
  }

  async fulfil() {
    for (const { id, quantity, detail } of (await this.read()).items) {
      if (quantity > detail.fulfilled_quantity) {
        const items = [{ id, quantity: quantity - detail.fulfilled_quantity }]
        await this.admin.order.createFulfillment(this.id, { location_id: this.location_id, items })
      }
    }
    return this
  }

  /** Agrees to a return, and gives the function that receives its goods. */
  async expectBack(variant: string, quantity = 1) {
    const items = await this.items(variant, quantity)
    const { return: agreed } = await this.admin.return.initiateRequest({ order_id: this.id, location_id: this.location_id })
    await this.admin.return.addReturnItem(agreed.id, { items })
    await this.admin.return.confirmRequest(agreed.id, {})
    return (units = quantity) => this.receive(agreed.id, [{ ...items[0], quantity: units }])
  }

  async takeBack(variant: string, quantity = 1) {
    await (await this.expectBack(variant, quantity))()
  }

  /** Takes a faulty one back under a claim, and sends any replacement. */
  async claim(variant: string, replacement?: string) {
    const items = await this.items(variant, 1)
    const { claim } = await this.admin.claim.create({ order_id: this.id, type: replacement ? "replace" : "refund" })
    const { return: faulty } = await this.admin.claim.addInboundItems(claim.id, { items })
    await this.admin.return.updateRequest(faulty.id, { location_id: this.location_id })
    if (replacement) {
      await this.admin.claim.addOutboundItems(claim.id, { items: [{ variant_id: replacement, quantity: 1 }] })
    }
    await this.admin.claim.request(claim.id, {})
    await this.receive(faulty.id, items)
  }

  async exchange(variant: string, other: string) {
    const items = await this.items(variant, 1)
    const { exchange } = await this.admin.exchange.create({ order_id: this.id })
    const { return: unwanted } = await this.admin.exchange.addInboundItems(exchange.id, { items })
    await this.admin.return.updateRequest(unwanted.id, { location_id: this.location_id })
    await this.admin.exchange.addOutboundItems(exchange.id, { items: [{ variant_id: other, quantity: 1 }] })
    await this.admin.exchange.request(exchange.id, {})
    await this.receive(unwanted.id, items)
  }

  /** Sets the quantities of some variants, and perhaps their price, and adds those that the order lacks. */
  async edit(quantities: Record<string, number>, unit_price?: number) {
    const { items } = await this.read()
    await this.admin.orderEdit.initiateRequest({ order_id: this.id })
    for (const [variant_id, quantity] of Object.entries(quantities)) {
      const line = items.find((item) => item.variant_id === variant_id)
      const change = { quantity, unit_price } // The route takes a price, which the SDK's type leaves out.
      await (line
        ? this.admin.orderEdit.updateOriginalItem(this.id, line.id, change)
        : this.admin.orderEdit.addItems(this.id, { items: [{ variant_id, quantity }] }))
    }
    await this.admin.orderEdit.request(this.id)
    await this.admin.orderEdit.confirm(this.id)
  }

  private async payment() {
    const payments = (await this.read()).payment_collections.flatMap((collection) => collection.payments ?? [])
    return payments.sort((a, b) => a.id.localeCompare(b.id))[payments.length - 1]
  }

  /** Names the first line of a variant that has not all come back. */
  private async items(variant: string, quantity: number): Promise<Items> {
    const line = (await this.read()).items.find((item) => item.variant_id === variant && item.detail.return_received_quantity < item.quantity)
    return [{ id: line?.id ?? assert.fail(`The order has no ${variant}`), quantity }]
  }

  private async receive(returnId: string, items: Items) {
    await this.admin.return.initiateReceive(returnId, {})
    await this.admin.return.receiveItems(returnId, { items })
    await this.admin.return.confirmReceive(returnId, {})
  }
}
