import assert from "node:assert/strict"
import { writeFile } from "node:fs/promises"
import { join } from "node:path"
import { before, describe, it } from "node:test"

import { Desk } from "./desk"
import { eventually } from "./network"
import { refused } from "./shop"
import { Shopper, type Coins } from "./shopper"
import { lamp, mug, open, pen, pin, redeemedMug, shop } from "./stocked"

const UNREACHABLE = /cannot reach its coin service/

const ordersOf = async ({ id }: Shopper) => (await shop.admin.order.list({ customer_id: id })).orders
const refundsOf = async (payment_session_id: string) => (await shop.admin.payment.list({ payment_session_id })).payments[0].refunds

describe("when Scrip and Medusa cannot talk", () => {
  before(open)

  it("a plain cart does not wait for a Scrip that hangs", async () => {
    const ana = await Shopper.with(shop, 0)
    const carts = [await ana.cart(pen), await ana.cart(pen)]
    const stalled = shop.toScrip.stall("/checks")
    for (const cart of carts) {
      await ana.order(cart)
    }
    stalled.mend()
    assert.equal(stalled.lost, 1, "the second cart does not even ask")
  })

  it("a brief fault is retried, so a shopper who has redeemed and paid keeps the order", async () => {
    const ana = await Shopper.with(shop, 1000)
    const cart = await ana.cart(lamp)
    await ana.ship(cart)
    await ana.redeem(cart)
    const cut = shop.toScrip.cut("/checks")
    const payment = await ana.prepay(cart)
    await eventually(() => assert.ok(cut.lost >= 2))
    cut.mend()
    await ana.comesToHold({ coins: 700, points: 5 })
    assert.deepEqual(await refundsOf(payment), [])
  })

  it("while Scrip is killed, plain carts complete and no other does, and each order earns once when it is back", async () => {
    const [badge, patch, cap] = [await shop.plain("Badge"), await shop.plain("Patch"), await shop.priced("Cap", "points", 10)]
    await shop.owner("PUT", `/v1/variant-prices/${badge}`, { payment_type: "points", point_price: 10 })
    await shop.owner("PUT", `/v1/variant-prices/${cap}`, { payment_type: "currency" })
    await writeFile(join(shop.directory, "prices.csv"), `variant_id,payment_type,point_price\n${patch},points,10\n`)
    await shop.scrip.command("import", "prices", "prices.csv", "--business", "Shop")
    const { ana, cart: withCoins } = await redeemedMug()
    const [bob, cat, guest] = [await Shopper.with(shop, 0), await Shopper.with(shop, 0), new Shopper(shop)]
    const withCredit = await (await cat.grant({ credit: 5 })).cart(pen)
    await cat.spend(withCredit, "credit")

    await shop.scrip.kill()
    const plain = await new Desk(shop, await bob.order(await bob.cart(pen, cap))).capture()
    const guests = await guest.order(await guest.cart(pen))
    const payment = await cat.prepay(await cat.cart(pen))
    await Promise.all([
      refused(ana.coins(), 503, UNREACHABLE),
      refused(ana.complete(withCoins), 500, UNREACHABLE),
      refused(cat.complete(withCredit), 500, UNREACHABLE),
      ...[pin, badge, patch].map(async (variant) => refused(bob.complete(await bob.cart(variant)), 500, UNREACHABLE)),
    ])
    assert.deepEqual([(await ordersOf(cat)).length, await refundsOf(payment)], [1, []])

    await shop.scrip.start()
    await Promise.all([bob.comesToHold({ points: 40 }), cat.comesToHold({ points: 20 }), shop.recorded(guests.id, { status: "unpaid" })])
    await ana.order(withCoins)
    await ana.comesToHave(500, 500)
    await plain.refund(21.65) // Scrip reads the order again, and it does not earn again.
    await bob.comesToHold({ points: 20 })
  })

  it("a redemption that loses Medusa half way holds nothing", async () => {
    const ana = await Shopper.with(shop, 1000)
    const cart = await ana.cart(mug)
    const cut = shop.toMedusa.cut(cart, '"points_cost":500')
    await refused(ana.redeem(cart), 503, /cannot reach Medusa/)
    cut.mend()
    await ana.has(1000, 1000)
    assert.equal((await ana.read(cart)).total, 21.65)
  })

  it("a revoked key stops only the carts that need a check, and signs nobody out", async () => {
    const ana = await Shopper.with(shop, 0)
    await shop.owner("DELETE", `/v1/keys/${shop.scrip.manager.id}`)
    await refused(ana.coins(), 502, /does not accept the store's key/)
    await refused(ana.complete(await ana.cart(pin)), 500, /does not accept the store's key/)
    await ana.order(await ana.cart(pen))
  })

  it("a redemption fails cleanly once Medusa has been killed", async () => {
    const ana = await Shopper.with(shop, 0)
    await shop.owner("POST", "/v1/grants", { customer_id: ana.id, asset: "coins", amount: 1000, reason: "Test" })
    const cart = await ana.cart(mug)
    await shop.killMedusa()
    const { token } = await shop.owner<{ token: string }>("POST", `/v1/customers/${ana.id}/tokens`)
    const [url, headers] = [`${shop.scrip.url}/store/customers/me/points`, { Authorization: `Bearer ${token}` }]
    const answer = await fetch(`${url}/redeem`, { method: "POST", headers, body: JSON.stringify({ cart_id: cart }) })
    assert.equal(answer.status, 503)
    assert.match(await answer.text(), /cannot reach Medusa/)
    assert.equal(((await (await fetch(url, { headers })).json()) as Coins).available, 1000)
  })

  it("leaves a ledger that passes its audit", () => shop.scrip.command("verify").then(() => {}))
})
