import assert from "node:assert/strict"
import { before, describe, it } from "node:test"

import { Desk } from "./desk"
import { eventually } from "./network"
import { refused } from "./shop"
import { Shopper, type Balances } from "./shopper"
import { lamp, mug, open, pen, shop } from "./stocked"

const member = async () => (await Shopper.with(shop, 1000)).grant({ points: 5000, credit: 50 })

describe("a chosen amount of points, and store credit", () => {
  before(open)

  it("points are a discount, which the shopper can change or take back", async () => {
    const ana = await member()
    const cart = await ana.cart(pen, pen)
    await refused(ana.spend(cart, "points", 4500), 400, /4,330/)
    assert.equal((await ana.spend(cart, "points", 500)).due, 38.3)
    assert.equal((await ana.takeBack(cart, "points")).cart.total, 43.3)
    const redeemed = await ana.spend(cart, "points", 2165)
    assert.deepEqual([redeemed.cart.total, redeemed.redemptions], [21.65, [{ asset: "points", amount: 2165, value: 21.65 }]])
    const { balances } = await ana.sdk.client.fetch<Balances>("/store/customers/me/balances")
    assert.equal(balances.find(({ asset }) => asset === "points")?.available, "2835")

    const desk = await new Desk(shop, await ana.order(cart)).capture()
    await ana.comesToHold({ points: 2835 + 20 })
    await (await desk.fulfil()).takeBack(pen)
    await ana.comesToHold({ points: 2835 + 1082 + 10 })
    await desk.takeBack(pen)
    await ana.comesToHold({ points: 5000 })
  })

  it("points pay for all the goods that they may, and not for shipping", async () => {
    const { product_category } = await shop.admin.productCategory.create({ name: "Tobacco" })
    const cigar = await shop.plain("Cigar", { categories: [{ id: product_category.id }] })
    const ana = await member()
    const cart = await ana.cart(lamp, cigar)
    await ana.ship(cart)
    const { cart: discounted, due } = await ana.spend(cart, "points")
    assert.equal(due, 27.06)
    assert.equal(discounted.items!.find((line) => line.variant_id === cigar)!.adjustments!.length, 0)
    await ana.order(cart)
    await ana.comesToHold({ points: 5000 - 2165 })
  })

  it("credit is a payment: it leaves the tax alone, and pays for shipping to the last fraction of a cent", async () => {
    const ana = await member()
    const cart = await ana.cart(lamp)
    await ana.ship(cart)
    const part = await ana.spend(cart, "credit", 10)
    assert.deepEqual([part.cart.total, part.cart.tax_total], [17.0625, 2.0625])
    assert.equal((await ana.takeBack(cart, "credit")).cart.total, 27.0625)
    const all = await ana.spend(cart, "credit")
    assert.deepEqual([all.cart.total, all.due], [0, 0])
    const order = await ana.order(cart)
    await ana.comesToHold({ credit: 22.94, points: 5025 })
    await shop.admin.order.cancel(order.id)
    await ana.comesToHold({ credit: 50, points: 5000 })
  })

  it("a return pays back money first and credit last, and never credit as money", async () => {
    const ana = await member()
    const cart = await ana.cart(pen, pen)
    await ana.spend(cart, "credit", 30)
    const desk = await (await new Desk(shop, await ana.order(cart)).capture()).fulfil()
    await ana.comesToHold({ credit: 20, points: 5040 })
    await desk.takeBack(pen)
    await ana.comesToHold({ credit: 28.35, points: 5020 })
    assert.equal(await desk.outstanding(), -13.3)
    await desk.refund(13.3)
    await desk.takeBack(pen)
    await ana.comesToHold({ credit: 50, points: 5000 })
    assert.equal(await desk.outstanding(), 0)
  })

  it("coins, points, credit and a card pay for one cart together", async () => {
    const ana = await member()
    const cart = await ana.cart(mug, pen)
    await ana.redeem(cart, [mug])
    await ana.spend(cart, "points", 165)
    assert.equal((await ana.spend(cart, "credit", 15)).due, 5)
    const desk = await new Desk(shop, await ana.order(cart)).capture()
    await ana.comesToHold({ coins: 500, points: 5000 - 165 + 18, credit: 35 })
    await shop.admin.order.cancel(desk.id)
    await ana.comesToHold({ coins: 1000, points: 5000, credit: 50 })
  })

  it("checkout refuses credit on a cart that has changed, and takes it off", async () => {
    const ana = await member()
    const cart = await ana.cart(pen, pen)
    const [line] = (await ana.spend(cart, "credit")).cart.items!
    await ana.sdk.store.cart.updateLineItem(cart, line.id, { quantity: 1 })
    await refused(ana.complete(cart), 400, /The cart changed/)
    await ana.holds({ credit: 50 })
    await eventually(async () => assert.equal((await ana.read(cart)).total, 21.65))
  })
})
