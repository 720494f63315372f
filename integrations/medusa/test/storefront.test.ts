import assert from "node:assert/strict"
import { after, before, describe, it } from "node:test"

import { eventually } from "./network"
import { openShop, refused, Shopper, type Coins, type Redeemed, type Shop } from "./shop"
import { Stack } from "./stack"

const stack = new Stack()
let shop: Shop
/** Variants: a mug for money or 500 coins, a pin for 100 coins only, a pen for money only, and a lamp that must be shipped. */
let mug: string, pin: string, pen: string, lamp: string

const codeOf = ({ cart }: Redeemed) => cart.promotions[0].code!
const promotionsWith = async (code: string) => (await shop.admin.promotion.list({ code })).count

/** A shopper with 1,000 coins, 500 of them held for a cart with a mug. */
async function redeemedMug() {
  const ana = await Shopper.with(shop, 1000)
  const cart = await ana.cart(mug)
  return { ana, cart, code: codeOf(await ana.redeem(cart)) }
}

/** The same with lamps, whose shipping stays due. */
async function redeemedLamps(...lamps: string[]) {
  const ana = await Shopper.with(shop, 1000)
  const cart = await ana.cart(...lamps)
  await ana.ship(cart)
  return { ana, cart, redeemed: await ana.redeem(cart) }
}

type ScripOrder = { status: string; total: string; refunded: string }
const scripOrder = (id: string, expected: Partial<ScripOrder>) =>
  eventually(async () => {
    const order = await shop.owner<ScripOrder>("GET", `/v1/orders/${id}`)
    assert.deepEqual(order, { ...order, ...expected })
  })

describe("a Medusa store with the Scrip plugin", () => {
  before(async () => {
    shop = await openShop(await stack.start())
    mug = await shop.priced("Mug", "both", 500)
    pin = await shop.priced("Pin", "points", 100)
    pen = await shop.priced("Pen", "currency", null)
    lamp = await shop.priced("Lamp", "both", 300, { shipping_profile_id: shop.shipping.profileId })
  })
  after(() => stack.stop())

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
      await scripOrder(order.id, { status: "voided", total: "21.65" })
    })

    it("leaves shipping due and says so, and gives coins back for returned goods but not for refunded money or a claim", async () => {
      const { ana, cart, redeemed } = await redeemedLamps(lamp, lamp)
      assert.deepEqual([redeemed.cart.total, redeemed.due], [5.4125, 5.41])
      assert.match(redeemed.notice!, /Shipping cannot be paid for with coins: \$5\.41 is still due/)
      const order = await ana.order(cart)
      await ana.comesToHave(400, 400)

      await refund(order.id, 2)
      const items = [{ id: order.items![0].id, quantity: 1 }]
      await shop.admin.order.createFulfillment(order.id, { location_id: shop.shipping.locationId, items: [{ ...items[0], quantity: 2 }] })
      const { return: sentBack } = await shop.admin.return.initiateRequest({ order_id: order.id, location_id: shop.shipping.locationId })
      await shop.admin.return.addReturnItem(sentBack.id, { items })
      await shop.admin.return.confirmRequest(sentBack.id, {})
      await ana.has(400, 400)
      await receive(sentBack.id, items)
      await ana.comesToHave(700, 700)

      const { claim } = await shop.admin.claim.create({ order_id: order.id, type: "replace" })
      const { return: faulty } = await shop.admin.claim.addInboundItems(claim.id, { items })
      await shop.admin.return.updateRequest(faulty.id, { location_id: shop.shipping.locationId })
      await shop.admin.claim.request(claim.id, {})
      await receive(faulty.id, items)
      const outcome = await shop.staff.client.fetch<{ order: object }>(`/admin/scrip/carts/${cart}/outcome`)
      assert.deepEqual(outcome.order, { id: order.id, cancelled: false, refunded: "2", returned: { [lamp]: "1" } })
    })

    it("records an order paid with money, and follows its refund", async () => {
      const ana = await Shopper.with(shop, 0)
      const order = await ana.order(await ana.cart(pen))
      await scripOrder(order.id, { status: "paid", total: "21.65" })
      await refund(order.id, 5)
      await scripOrder(order.id, { status: "partially_refunded", refunded: "5" })
    })

    it("pays for chosen lines beside the shop's own promotion, and for a variant that costs no money", async () => {
      const application_method = { type: "percentage", target_type: "order", allocation: "across", value: 10 } as const
      await shop.admin.promotion.create({ code: "TENOFF", type: "standard", status: "active", application_method })
      const ana = await Shopper.with(shop, 1000)
      const cart = await ana.cart(pin, pen)
      await ana.sdk.store.cart.addPromotions(cart, { promo_codes: ["TENOFF"] })
      await refused(ana.redeem(cart), 400, /has no price in coins/)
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
      await refused(ana.redeem(cart), 400, /allows no discount/)
      await ana.has(1000, 1000)
    })

    it("keeps to Medusa's authentication, and refuses bad input", async () => {
      const [ana, bob, guest] = [await Shopper.with(shop, 1000), await Shopper.with(shop, 1000), new Shopper(shop)]
      const [cart, add] = [await ana.cart(mug), { action: "add", points: 5 }]
      await refused(guest.coins(), 401, /Unauthorized/)
      await refused(guest.redeem(cart), 401, /Unauthorized/)
      await refused(ana.sdk.client.fetch(`/admin/customers/${ana.id}/points`, { method: "POST", body: add }), 401, /Unauthorized/)
      await refused(ana.sdk.client.fetch(`/admin/scrip/carts/${cart}/outcome`), 401, /Unauthorized/)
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
        await refused(shopper.complete(await shopper.cart(pin, pen)), 400, /sold only for coins/)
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
      await shop.admin.orderEdit.initiateRequest({ order_id: order.id })
      await shop.admin.orderEdit.addItems(order.id, { items: [{ variant_id: pen, quantity: 1 }] })
      await shop.admin.orderEdit.confirm(order.id)
      const { redemptions } = await shop.owner<{ redemptions: { expires_at: string }[] }>("GET", `/v1/carts/${cart}`)
      await eventually(() => assert.ok(Date.now() > Date.parse(redemptions[0].expires_at)))
      await ana.has(1000, 500)

      questions.mend()
      await ana.comesToHave(500, 500)
      await scripOrder(order.id, { status: "paid", total: "21.65" })
      assert.equal(events.lost, 1)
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

  describe("when the two cannot talk", () => {
    it("checkout waits for Scrip, and then succeeds", async () => {
      const { ana, cart } = await redeemedMug()
      const cut = shop.toScrip.cut()
      await refused(ana.complete(cart), 500, /cannot reach its coin service/)
      await refused(ana.coins(), 503, /cannot reach its coin service/)
      cut.mend()
      await ana.order(cart)
      await ana.comesToHave(500, 500)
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

    it("a revoked key stops checkout, and signs nobody out", async () => {
      const ana = await Shopper.with(shop, 0)
      await shop.owner("DELETE", `/v1/keys/${shop.scrip.manager.id}`)
      await refused(ana.coins(), 502, /does not accept the store's key/)
      await refused(ana.complete(await ana.cart(pin)), 500, /does not accept the store's key/)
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
  })

  it("leaves a ledger that passes its audit", () => shop.scrip.command("verify").then(() => {}))
})

async function receive(returnId: string, items: { id: string; quantity: number }[]) {
  await shop.admin.return.initiateReceive(returnId, {})
  await shop.admin.return.receiveItems(returnId, { items })
  await shop.admin.return.confirmReceive(returnId, {})
}

async function refund(orderId: string, amount: number) {
  const { order } = await shop.admin.order.retrieve(orderId)
  const [payment] = order.payment_collections[0].payments!
  await shop.admin.payment.capture(payment.id, {})
  await shop.admin.payment.refund(payment.id, { amount })
}
