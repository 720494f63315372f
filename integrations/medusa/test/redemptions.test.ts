import assert from "node:assert/strict"
import { after, before, describe, it } from "node:test"

import { Desk } from "./desk"
import { eventually } from "./network"
import { refused } from "./shop"
import { Shopper, type Coins } from "./shopper"
import { codeOf, lamp, mug, open, pen, pin, redeemedMug, shop } from "./stocked"

const promotionsWith = async (code: string) => (await shop.admin.promotion.list({ code })).count

/** A shopper with 1,000 coins, some of them held for a cart of lamps, whose shipping stays due. */
async function redeemedLamps(...lamps: string[]) {
  const ana = await Shopper.with(shop, 1000)
  const cart = await ana.cart(...lamps)
  await ana.ship(cart)
  return { ana, cart, redeemed: await ana.redeem(cart) }
}

describe("redeeming coins", () => {
  before(open)

  describe("paying with coins", () => {
    it("goes through price, grant, cart, redeem, complete and cancel", async () => {
      const ana = await Shopper.with(shop, 0)
      assert.deepEqual(await shop.storefront().client.fetch(`/store/variants/${mug}/point-config`), {
        point_config: { variant_id: mug, payment_type: "both", point_price: 500 },
      })
      for (let sent = 0; sent < 2; sent++) {
        const grant = shop.post(`/admin/customers/${ana.id}/points`, { action: "add", points: 1000 }, { "Idempotency-Key": "welcome" })
        assert.deepEqual(await grant, { balance: 1000 })
      }

      const cart = await ana.cart(mug)
      assert.equal((await ana.read(cart)).total, 21.65)
      const redeemed = await ana.redeem(cart)
      assert.match(codeOf(redeemed), /^COINS-\w{6}$/)
      assert.deepEqual([redeemed.cart.total, redeemed.due, redeemed.notice], [0, 0, null])
      assert.deepEqual(redeemed.cart.metadata, { points_cost: 500, points_promo_id: redeemed.cart.promotions[0].id })
      await ana.has(1000, 500)

      const order = await ana.order(cart)
      assert.equal(order.total, 0)
      await ana.comesToHave(500, 500)
      assert.equal((await ana.order(cart)).id, order.id)
      await refused(ana.redeem(cart), 409, /completed/)
      const { transactions } = await shop.staff.client.fetch<Coins>(`/admin/customers/${ana.id}/points`)
      assert.deepEqual(
        transactions.map((line) => [line.type, line.points, line.reference_type, line.reference_id]),
        [["spend", 500, "cart", cart], ["earn", 1000, "admin_adjustment", null]]
      )

      await shop.admin.order.cancel(order.id)
      await ana.comesToHave(1000, 1000)
      await shop.recorded(order.id, { status: "voided", total: "21.65" })
    })

    it("leaves shipping due, and says so", async () => {
      const { ana, cart, redeemed } = await redeemedLamps(lamp, lamp)
      assert.deepEqual([redeemed.cart.total, redeemed.due], [5.4125, 5.41])
      assert.match(redeemed.notice!, /Shipping cannot be paid for with coins: \$5\.41 is still due/)
      await ana.order(cart)
      await ana.comesToHave(400, 400)
    })

    it("pays for chosen lines beside the shop's own promotion, and for a variant that costs no money", async () => {
      const application_method = { type: "percentage", target_type: "order", allocation: "across", value: 10 } as const
      await shop.admin.promotion.create({ code: "TENOFF", type: "standard", status: "active", application_method })
      const ana = await Shopper.with(shop, 1000)
      const cart = await ana.cart(pin, pen)
      await ana.sdk.store.cart.addPromotions(cart, { promo_codes: ["TENOFF"] })
      await refused(ana.redeem(cart), 400, /^Pen has no price in coins/)
      assert.equal((await ana.redeem(cart, [pin])).cart.total, 19.485)
      await ana.order(cart)
      await ana.comesToHave(900, 900)

      const free = await ana.cart(await shop.priced("Sticker", "points", 50, { price: 0 }))
      await refused(ana.complete(free), 400, /sold only for coins/)
      await ana.redeem(free)
      await ana.order(free)
      await ana.comesToHave(850, 850)
    })

    it("replaces a redemption, and takes one back, leaving nothing in Medusa", async () => {
      const { ana, cart, code } = await redeemedMug()
      const again = await ana.redeem(cart)
      assert.deepEqual([again.cart.total, again.cart.promotions.length], [0, 1])
      await ana.has(1000, 500)
      await eventually(async () => assert.equal(await promotionsWith(code), 0))
      const { cart: cleared } = await ana.takeBack(cart)
      assert.deepEqual([cleared.total, cleared.promotions, cleared.metadata], [21.65, [], {}])
      assert.equal(await promotionsWith(codeOf(again)), 0)
      await ana.has(1000, 1000)
    })

    it("refuses a product that the shop lets no promotion discount", async () => {
      const ana = await Shopper.with(shop, 1000)
      const cart = await ana.cart(await shop.priced("Voucher", "both", 100, { discountable: false }))
      await refused(ana.redeem(cart), 400, /allows no discount on Voucher,/)
      await ana.has(1000, 1000)
    })

    it("keeps to Medusa's authentication, and refuses bad input", async () => {
      const [ana, bob, guest] = [await Shopper.with(shop, 1000), await Shopper.with(shop, 1000), new Shopper(shop)]
      const [cart, add] = [await ana.cart(mug), { action: "add", points: 5 }]
      await refused(guest.coins(), 401, /Unauthorized/)
      await refused(guest.redeem(cart), 401, /Unauthorized/)
      await refused(ana.sdk.client.fetch(`/admin/customers/${ana.id}/points`, { method: "POST", body: add }), 401, /Unauthorized/)
      await refused(ana.sdk.client.fetch(`/admin/scrip/carts/${cart}/outcome`), 401, /Unauthorized/)
      await refused(ana.sdk.client.fetch("/admin/scrip/coins-only", { method: "PUT", body: { variant_ids: [] } }), 401, /Unauthorized/)
      await refused(shop.staff.client.fetch("/admin/scrip/coins-only", { method: "PUT", body: { variant_ids: [1] } }), 400, /variant_ids/)
      await refused(shop.staff.client.fetch("/admin/scrip/orders?since=yesterday"), 400, /since/)
      await refused(shop.staff.client.fetch(`/admin/scrip/carts/${cart}/credit-lines/x`, { method: "PUT", body: { amount: "-1" } }), 400, /amount/)
      await refused(bob.redeem(cart), 403, /another customer/)
      await refused(ana.redeem("cart_none"), 404, /no cart/)
      await refused(ana.redeem("../x"), 400, /cart_id/)
      await refused(ana.redeem(await ana.cart(mug, mug, mug)), 400, /1,500/)
      await refused(shop.post("/admin/customers/cus_none/points", add), 404, /no customer/)
      await refused(shop.post(`/admin/customers/${ana.id}/points`, { action: "add", points: 1.5 }), 400, /points/)
      await refused(shop.post("/admin/variants/variant_none/point-config", { payment_type: "currency" }), 404, /no variant/)
      await Promise.all([ana.has(1000, 1000), bob.has(1000, 1000)])
    })

    it("runs the shop's own validation of a cart too", async () => {
      const guest = new Shopper(shop)
      const cart = await guest.cart(pen)
      await guest.sdk.store.cart.update(cart, { metadata: { gift_wrap: true } })
      await refused(guest.complete(cart), 400, /wrapping paper/)
      await guest.sdk.store.cart.update(cart, { metadata: { gift_wrap: false } })
      await guest.order(cart)
    })
  })

  describe("a shopper gains nothing by", () => {
    it("editing a cart's metadata", async () => {
      const { ana, cart } = await redeemedMug()
      const forged = await ana.cart(pin)
      await ana.sdk.store.cart.update(forged, { metadata: (await ana.read(cart)).metadata })
      await refused(ana.complete(forged), 400, /sold only for coins/)
      await ana.sdk.store.cart.update(cart, { metadata: { points_cost: 1, points_promo_id: "" } })
      await ana.order(cart)
      await ana.comesToHave(500, 500)
    })

    it("changing the items after redeeming", async () => {
      const ana = await Shopper.with(shop, 1000)
      for (const change of [
        (cart: string) => ana.sdk.store.cart.createLineItem(cart, { variant_id: pen, quantity: 1 }),
        (cart: string, line: string) => ana.sdk.store.cart.updateLineItem(cart, line, { quantity: 3 }),
      ]) {
        const cart = await ana.cart(mug)
        const redeemed = await ana.redeem(cart)
        await change(cart, redeemed.cart.items![0].id)
        await refused(ana.complete(cart), 400, /The cart changed after coins were redeemed/)
        await ana.has(1000, 1000)
        await eventually(async () => assert.equal(await promotionsWith(codeOf(redeemed)), 0))
        assert.equal((await ana.read(cart)).discount_total, 0)
      }
    })

    it("putting the code on a second cart", async () => {
      const { ana, cart, code } = await redeemedMug()
      const second = await ana.cart(mug)
      await ana.sdk.store.cart.addPromotions(second, { promo_codes: [code] })
      assert.equal((await ana.read(second)).total, 21.65, "the promotion is for the first cart's lines")

      // Even if staff widen the promotion to any line, checkout refuses it.
      const [promotion] = (await shop.admin.promotion.list({ code })).promotions
      const rule_ids = promotion.application_method!.target_rules!.map(({ id }) => id)
      await shop.admin.promotion.removeRules(promotion.id, "target-rules", { rule_ids })
      assert.equal((await ana.sdk.store.cart.addPromotions(second, { promo_codes: [code] })).cart.total, 0)
      await refused(ana.complete(second), 400, /was made for another cart/)
      await ana.order(cart)
      await ana.comesToHave(500, 500)
    })

    it("buying a coins-only variant for money, as a customer or a guest, or by taking the code off", async () => {
      const ana = await Shopper.with(shop, 1000)
      for (const shopper of [ana, new Shopper(shop)]) {
        await refused(shopper.complete(await shopper.cart(pin, pen)), 400, /^Pin is sold only for coins/)
      }
      const cart = await ana.cart(pin)
      await ana.sdk.store.cart.removePromotions(cart, { promo_codes: [codeOf(await ana.redeem(cart))] })
      await refused(ana.complete(cart), 400, /sold only for coins/)
    })

    it("redeeming the same coins on two carts at once", async () => {
      const ana = await Shopper.with(shop, 500)
      const results = await Promise.allSettled([await ana.cart(mug), await ana.cart(mug)].map((cart) => ana.redeem(cart)))
      assert.deepEqual(results.map(({ status }) => status).sort(), ["fulfilled", "rejected"])
      await ana.has(500, 0)
    })

    it("taking the coins back while the payment is under way, or after it", async () => {
      const { ana, cart } = await redeemedLamps(lamp)
      let meanwhile: Promise<unknown> | undefined
      shop.bank.verdicts.set("slow", () => (meanwhile = ana.takeBack(cart)).then(() => true, () => true))
      await ana.order(cart, "slow")
      await refused(meanwhile!, 409, /in progress/)
      await refused(ana.takeBack(cart), 409, /completed|in progress/)
      await ana.comesToHave(700, 700)
    })
  })

  // These wait for the janitor, which comes once a minute, so they wait together.
  describe("when a hold times out", { concurrency: true }, () => {
    const setHold = async (hold: string) => {
      const { yaml } = await shop.owner<{ yaml: string }>("GET", "/v1/program")
      await shop.owner("PUT", "/v1/program", { yaml: yaml.replace(/hold: \w+/, `hold: ${hold}`), reason: "Test" })
    }
    before(() => setHold("1m"))
    after(() => setHold("30m"))

    it("checkout refuses a discount that is still on the cart, and the discount is then removed", async () => {
      const { ana, cart, code } = await redeemedMug()
      const cut = shop.toMedusa.cut(cart)
      await ana.comesToHave(1000, 1000)
      assert.equal((await ana.read(cart)).total, 0)
      await refused(ana.complete(cart), 400, /timed out or was released/)
      cut.mend()
      await eventually(async () => assert.equal(await promotionsWith(code), 0))
      assert.equal((await ana.read(cart)).total, 21.65)
    })

    it("the coins are taken once for an order whose event was lost, whatever becomes of its cart and lines", async () => {
      const { ana, cart } = await redeemedMug()
      const [events, questions] = [shop.toScrip.cut("/reports", cart), shop.toMedusa.cut(cart)]
      const [line] = (await ana.read(cart)).items!
      const order = await ana.order(cart)
      // Medusa deletes a line by way of any open cart. Staff then edit the order.
      await ana.sdk.store.cart.deleteLineItem(await ana.cart(pen), line.id)
      await new Desk(shop, order).edit({ [pen]: 1 })
      const { redemptions } = await shop.owner<{ redemptions: { expires_at: string }[] }>("GET", `/v1/carts/${cart}`)
      await eventually(() => assert.ok(Date.now() > Date.parse(redemptions[0].expires_at)))
      await ana.has(1000, 500)

      questions.mend()
      await ana.comesToHave(500, 500)
      await shop.recorded(order.id, { status: "unpaid", total: "43.3" })
      assert.equal(events.lost, 2)
    })

    it("no coins are taken for an order that Medusa made and then undid, because the card was declined", async () => {
      const { ana, cart, redeemed } = await redeemedLamps(lamp)
      const orders = async () => (await shop.admin.order.list({ customer_id: ana.id })).count
      let meanwhile: unknown[] = []
      shop.bank.verdicts.set("declined", async () => {
        await shop.owner("POST", "/v1/medusa/reports", { cart_id: cart })
        meanwhile = [await orders(), await shop.staff.client.fetch(`/admin/scrip/carts/${cart}/outcome`)]
        return false
      })
      await refused(ana.complete(cart, "declined"), 400, /not authorized/)
      assert.deepEqual(meanwhile, [1, { state: "completing" }])
      assert.equal(await orders(), 0)
      await ana.comesToHave(1000, 1000)
      await eventually(async () => assert.equal(await promotionsWith(codeOf(redeemed)), 0))
      assert.equal((await ana.coins()).transactions.length, 1)
    })
  })
})
