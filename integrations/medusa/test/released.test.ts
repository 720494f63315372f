import assert from "node:assert/strict"
import { join } from "node:path"
import { after, before, describe, it } from "node:test"

import { Desk } from "./desk"
import { openShop, refused, type Shop } from "./shop"
import { Shopper } from "./shopper"
import { Stack } from "./stack"

describe("a store with the plugin of v0.1.0", () => {
  const stack = new Stack("released-store")
  let shop: Shop, mug: string, pen: string

  before(async () => {
    shop = await openShop(await stack.start({ plugin: join(__dirname, "released/medusa-plugin-scrip-0.1.0.tgz") }))
    mug = await shop.priced("Mug", "both", 500)
    pen = await shop.plain("Pen")
  })
  after(() => stack.stop())

  /** A shopper with 1,000 coins pays for a mug with them. A card is to pay for a pen. */
  async function redeemed() {
    const ana = await Shopper.with(shop, 1000)
    const cart = await ana.cart(mug, pen)
    assert.equal((await ana.redeem(cart, [mug])).cart.total, 21.65)
    return { ana, cart }
  }

  it("redeems, takes back, earns at placement, and cancels", async () => {
    const { ana, cart } = await redeemed()
    assert.equal((await ana.takeBack(cart)).cart.total, 43.3)
    await ana.redeem(cart, [mug])
    const order = await ana.order(cart)
    await ana.comesToHold({ coins: 500, points: 20 })
    await shop.admin.order.cancel(order.id)
    await ana.comesToHold({ coins: 1000, points: 0 })
  })

  it("follows returns by line, and refunds of money", async () => {
    const { ana, cart } = await redeemed()
    const desk = await (await new Desk(shop, await ana.order(cart)).capture()).fulfil()
    await desk.takeBack(mug)
    await ana.comesToHold({ coins: 1000, points: 20 })
    await desk.refund(10.83)
    await ana.comesToHold({ coins: 1000, points: 10 })
  })

  it("refuses a coins-only variant for money, and says that amounts need a newer plugin", async () => {
    const ana = await (await Shopper.with(shop, 0)).grant({ credit: 5 })
    await refused(ana.complete(await ana.cart(await shop.priced("Pin", "points", 100))), 400, /sold only for coins/)
    await refused(ana.spend(await ana.cart(pen), "credit"), 400, /newer Scrip plugin/)
    await ana.holds({ credit: 5 })
  })

  it("upgrades to today's plugin with an order placed and a cart redeemed, and loses neither", async () => {
    const [earlier, later] = [await redeemed(), await redeemed()]
    const desk = await new Desk(shop, await earlier.ana.order(earlier.cart)).fulfil()
    await earlier.ana.comesToHold({ coins: 500, points: 20 })
    await shop.upgradePlugin()

    await new Desk(shop, await later.ana.order(later.cart)).capture()
    await later.ana.comesToHold({ coins: 500, points: 20 })
    await desk.takeBack(mug)
    await earlier.ana.comesToHold({ coins: 1000, points: 20 })
    await desk.markPaid()
    await desk.refund(10.83)
    await earlier.ana.comesToHold({ coins: 1000, points: 10 })
    await shop.scrip.command("verify")
  })
})
