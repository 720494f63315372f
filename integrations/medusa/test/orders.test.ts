import assert from "node:assert/strict"
import { before, describe, it } from "node:test"

import { Desk } from "./desk"
import { eventually } from "./network"
import { CARD } from "./shop"
import { Shopper } from "./shopper"
import { lamp, mug, open, pen, shop } from "./stocked"

/** A variant that earns double, as its category is under books. */
let novel: string

/** A shopper with 1,000 coins places an order. Coins pay for its mugs, and a card is authorized for the rest. */
async function placed(...variants: string[]) {
  const ana = await Shopper.with(shop, 1000)
  const cart = await ana.cart(...variants)
  if (variants.includes(mug)) {
    await ana.redeem(cart, [mug])
  }
  return { ana, cart, desk: new Desk(shop, await ana.order(cart)) }
}

/** The same, captured and fulfilled, once Scrip has it as paid. */
async function delivered(...variants: string[]) {
  const order = await placed(...variants)
  await (await order.desk.capture()).fulfil()
  await shop.recorded(order.desk.id, { status: "paid" })
  return order
}

describe("following an order", () => {
  before(async () => {
    await open()
    const { product_category: books } = await shop.admin.productCategory.create({ name: "Books" })
    const { product_category: fiction } = await shop.admin.productCategory.create({ name: "Fiction", parent_category_id: books.id })
    novel = (await shop.product("Novel", ["Hardback"], { categories: [{ id: fiction.id }] })).variants[0]
  })

  describe("earning", () => {
    it("takes the coins at placement, and earns by each line's categories once all the money is captured", async () => {
      const { ana, desk } = await placed(mug, pen, novel)
      const { items } = await shop.recorded(desk.id, { status: "unpaid", total: "64.95", tax: "4.95" })
      assert.deepEqual(items.find(({ name }) => name === "Novel (Hardback)")?.categories, ["books", "fiction"])
      await ana.has(500, 500)
      await desk.capture(10)
      await ana.holds({ points: 0 })
      await desk.capture(33.3)
      await ana.comesToHold({ coins: 500, points: 60 })
    })

    it("never earns if it is cancelled first", async () => {
      const { ana, desk } = await placed(mug, pen)
      await shop.recorded(desk.id, { status: "unpaid" })
      await shop.admin.order.cancel(desk.id)
      await shop.recorded(desk.id, { status: "voided" })
      await ana.holds({ coins: 1000, points: 0 })
      assert.deepEqual(await shop.owner("GET", `/v1/customers/${ana.id}/transactions?asset=points`), { data: [], next_cursor: null })
    })

    it("does not count the refund of an attempt that failed", async () => {
      const ana = await Shopper.with(shop, 0)
      const cart = await ana.cart(pen)
      await ana.sdk.store.cart.update(cart, { metadata: { gift_wrap: true } })
      const payment_session_id = await ana.prepay(cart)
      await eventually(async () => assert.equal((await shop.admin.payment.list({ payment_session_id })).payments[0].refunds!.length, 1))
      await eventually(() => ana.sdk.store.cart.update(cart, { metadata: { gift_wrap: false } }))
      const desk = await new Desk(shop, await ana.order(cart)).capture()
      assert.equal((await desk.read()).payment_collections[0].refunded_amount, 21.65)
      await shop.recorded(desk.id, { status: "paid", refunded: "0" })
      await ana.holds({ points: 20 })
    })

    it("reads prices that include tax", async () => {
      const inclusive = { name: "Germany", currency_code: "usd", countries: ["de"], payment_providers: [CARD], is_tax_inclusive: true }
      const { region } = await shop.admin.region.create(inclusive)
      await shop.admin.taxRegion.create({ country_code: "de", provider_id: "tp_system", default_tax_rate: { name: "VAT", code: "vat", rate: 25 } })
      const variant = (title: string) => ({ title, options: { Kind: title }, manage_inventory: false, prices })
      const prices = [{ currency_code: "usd", amount: 20, rules: { region_id: region.id } }]
      const stein = await shop.priced("Stein", "both", 400, { variants: [variant("Stein")] })
      const pretzel = await shop.plain("Pretzel", { variants: [variant("Pretzel")] })
      const ana = await (await Shopper.with(shop, 1000)).grant({ points: 1000 })
      ana.region = { id: region.id, country: "de" }
      const cart = await ana.cart(stein, pretzel, pretzel)
      assert.equal((await ana.redeem(cart, [stein])).cart.total, 40)
      assert.equal((await ana.spend(cart, "points", 1000)).cart.total, 30)
      const desk = await (await new Desk(shop, await ana.order(cart)).capture()).fulfil()
      await shop.recorded(desk.id, { status: "paid", total: "60", tax: "12" })
      await ana.holds({ coins: 600, points: 24 })
      await desk.takeBack(pretzel)
      await ana.comesToHold({ coins: 600, points: 500 + 12 })
    })
  })

  describe("returns and refunds", () => {
    it("gives a coin line its coins back, and takes from a money line only what it earned", async () => {
      const { ana, desk } = await delivered(mug, mug, pen, novel)
      await ana.holds({ coins: 0, points: 60 })
      const receive = await desk.expectBack(mug, 2)
      await receive(1)
      await ana.comesToHold({ coins: 500, points: 60 })
      await receive(1)
      await ana.comesToHold({ coins: 1000, points: 60 })
      await desk.takeBack(novel)
      await ana.comesToHold({ coins: 1000, points: 20 })
    })

    for (const variant of ["pen", "novel"]) {
      it(`ends alike whether a ${variant}'s money or its return comes first`, async () => {
        const [id, points] = variant === "pen" ? [pen, 40] : [novel, 20]
        const [early, late] = [await delivered(pen, novel), await delivered(pen, novel)]
        const receive = await early.desk.expectBack(id)
        await early.desk.refund(21.65)
        await early.ana.comesToHold({ points: 30 })
        await receive()
        await late.desk.takeBack(id)
        await late.ana.comesToHold({ points })
        await late.desk.refund(21.65)
        for (const { ana, desk } of [early, late]) {
          await ana.comesToHold({ points })
          await shop.recorded(desk.id, { refunded: "21.65" })
          // A further refund shows that Scrip has seen the last, and took nothing for it.
          await desk.refund(10.83)
          await shop.recorded(desk.id, { refunded: "32.48" })
          await ana.holds({ points: points / 2 })
        }
      })
    }

    it("takes earnings for money that is refunded with no return, and gives no coins", async () => {
      const { ana, desk } = await delivered(mug, pen)
      await desk.refund(10.83)
      await ana.comesToHold({ coins: 500, points: 10 })
      await desk.refund(10.82)
      await ana.comesToHold({ coins: 500, points: 0 })
    })

    it("counts goods that a claim replaced as still bought, until the replacement is returned", async () => {
      const { ana, desk } = await delivered(mug, pen, novel)
      await desk.claim(mug, mug)
      await desk.claim(pen, pen)
      await desk.takeBack(novel)
      await shop.recorded(desk.id, { total: "64.95", refunded: "21.65" })
      await ana.holds({ coins: 500, points: 20 })
      await (await desk.fulfil()).takeBack(mug)
      await ana.comesToHold({ coins: 1000, points: 20 })
    })

    it("counts as returned what a claim does not replace, and what is exchanged", async () => {
      const { ana, desk } = await delivered(mug, mug, pen)
      await desk.claim(mug)
      await ana.comesToHold({ coins: 500, points: 20 })
      await desk.exchange(pen, novel)
      await ana.comesToHold({ coins: 500, points: 40 })
      await desk.exchange(mug, pen)
      await ana.comesToHold({ coins: 1000, points: 40 })
      assert.equal(await desk.outstanding(), 21.65)
    })
  })

  describe("edits by staff", () => {
    it("goes on following an order whose only line is removed, and then another added", async () => {
      const [unpaid, paid] = [await placed(pen), await placed(pen)]
      await paid.desk.capture()
      await paid.ana.comesToHold({ points: 20 })
      for (const { desk } of [unpaid, paid]) {
        await desk.edit({ [pen]: 0 })
        await shop.recorded(desk.id, { refunded: "21.65" })
        await desk.edit({ [novel]: 1 })
      }
      await unpaid.desk.markPaid()
      await Promise.all([unpaid, paid].map(({ ana }) => ana.comesToHold({ points: 40 })))
    })

    it("gives back no coins for a lower price, and only a removed unit's beside the shop's own promotion", async () => {
      const application_method = { type: "percentage", target_type: "items", allocation: "across", value: 50 } as const
      await shop.admin.promotion.create({ code: "HALF", type: "standard", status: "active", application_method })
      const ana = await Shopper.with(shop, 1000)
      const cart = await ana.cart(mug, mug)
      await ana.sdk.store.cart.addPromotions(cart, { promo_codes: ["HALF"] })
      await ana.redeem(cart)
      const desk = new Desk(shop, await ana.order(cart))
      await shop.recorded(desk.id, { total: "21.65" })
      await desk.edit({ [mug]: 2 }, 10)
      await eventually(async () => assert.equal(await desk.outstanding(), 0))
      await desk.edit({ [mug]: 1 }, 10)
      await shop.recorded(desk.id, { status: "partially_refunded" })
      await ana.holds({ coins: 500 })
    })

    it("earns on the order as it is when it is paid", async () => {
      const { ana, desk } = await placed(pen, pen, novel)
      await shop.recorded(desk.id, { status: "unpaid" })
      await desk.edit({ [pen]: 1, [novel]: 0 })
      await shop.recorded(desk.id, { status: "unpaid", refunded: "43.3" })
      await desk.markPaid() // The edit has cancelled the authorization.
      await ana.comesToHold({ points: 20 })
    })

    it("earns on what is added once that is paid for, and takes back what a removed line earned", async () => {
      const { ana, desk } = await placed(pen)
      await desk.capture()
      await ana.comesToHold({ points: 20 })
      await desk.edit({ [pen]: 2, [novel]: 1 })
      await ana.holds({ points: 20 })
      await desk.markPaid()
      await ana.comesToHold({ points: 80 })
      await desk.edit({ [novel]: 0 })
      await ana.comesToHold({ points: 40 })
    })

    it("gives coins back for units that are removed, and does not let Medusa owe money for them", async () => {
      const { ana, desk } = await placed(mug, mug, pen)
      await desk.capture()
      await ana.comesToHold({ coins: 0, points: 20 })
      await desk.edit({ [mug]: 1 })
      await ana.comesToHold({ coins: 500, points: 20 })
      assert.equal(await desk.outstanding(), 0)
      await desk.edit({ [mug]: 0 })
      await ana.comesToHold({ coins: 1000, points: 20 })
    })

    it("charges money for units that are added to a coin line", async () => {
      const ana = await Shopper.with(shop, 1000)
      const cart = await ana.cart(lamp)
      await ana.ship(cart)
      await ana.redeem(cart)
      const desk = await new Desk(shop, await ana.order(cart)).capture()
      await ana.comesToHold({ coins: 700, points: 5 })
      await desk.edit({ [lamp]: 2 })
      assert.equal(await desk.outstanding(), 21.65)
      await desk.markPaid()
      await ana.comesToHold({ coins: 700, points: 25 })
    })
  })

  describe("guests", () => {
    async function guestOrder() {
      const guest = new Shopper(shop)
      const desk = await new Desk(shop, await guest.order(await guest.cart(pen))).capture()
      await shop.recorded(desk.id, { status: "paid", customer_id: "" })
      return desk
    }

    it("records a guest's order, which earns when it is claimed in Scrip", async () => {
      const [ana, desk] = [await Shopper.with(shop, 0), await guestOrder()]
      await shop.owner("POST", `/v1/orders/${desk.id}/claim`, { customer_id: ana.id })
      await ana.holds({ points: 20 })
      await desk.refund(21.65)
      await ana.comesToHold({ points: 0 })
    })

    it("claims it for the customer to whom Medusa transfers it", async () => {
      const [ana, desk] = [await Shopper.with(shop, 0), await guestOrder()]
      await ana.sdk.store.order.requestTransfer(desk.id, {})
      await ana.sdk.store.order.acceptTransfer(desk.id, { token: await transferToken(desk.id) })
      await ana.comesToHold({ points: 20 })
    })
  })
})

/** A store mails this to the guest. */
async function transferToken(orderId: string) {
  const { order_changes } = await shop.admin.order.listChanges(orderId)
  return order_changes[0].actions[0].details?.token as string
}
