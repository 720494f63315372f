import type { HttpTypes } from "@medusajs/framework/types"
import type Medusa from "@medusajs/js-sdk"
import assert from "node:assert/strict"
import { randomUUID } from "node:crypto"

import { eventually } from "./network"
import { CARD, type Shop } from "./shop"

type Transaction = { type: string; points: number; reason: string | null; reference_type: string; reference_id: string | null }
export type Coins = { coins: number; available: number; transactions: Transaction[] }
export type Redeemed = { cart: HttpTypes.StoreCart; due: number; notice: string | null; redemptions: object[] }
export type Balances = { balances: { asset: string; available: string }[] }
type Amounts = Partial<Record<"coins" | "points" | "credit", number>>

/** A browser on the storefront. It shops only through Medusa's SDK. */
export class Shopper {
  readonly sdk: Medusa
  readonly email = `${randomUUID().slice(0, 8)}@shopper.example`
  id = ""
  region: { id: string; country: string }

  constructor(private readonly shop: Shop) {
    this.sdk = shop.storefront()
    this.region = { id: shop.regionId, country: "us" }
  }

  /** Registers a customer, whom staff then give some coins. */
  static async with(shop: Shop, coins: number) {
    const shopper = new Shopper(shop)
    const login = { email: shopper.email, password: randomUUID() }
    await shopper.sdk.auth.register("customer", "emailpass", login)
    shopper.id = (await shopper.sdk.store.customer.create({ email: shopper.email })).customer.id
    await shopper.sdk.auth.login("customer", "emailpass", login)
    if (coins > 0) {
      await shop.post(`/admin/customers/${shopper.id}/points`, { action: "add", points: coins })
    }
    return shopper
  }

  async cart(...variants: string[]) {
    const { cart } = await this.sdk.store.cart.create({
      region_id: this.region.id,
      email: this.email,
      shipping_address: { country_code: this.region.country },
      items: [...new Set(variants)].map((id) => ({ variant_id: id, quantity: variants.filter((other) => other === id).length })),
    })
    return cart.id
  }

  async read(cartId: string) {
    return (await this.sdk.store.cart.retrieve(cartId)).cart
  }

  ship(cartId: string) {
    return this.sdk.store.cart.addShippingMethod(cartId, { option_id: this.shop.shipping.optionId })
  }

  redeem(cart_id: string, variant_ids?: string[]) {
    return this.changeRedemption("POST", { cart_id, variant_ids })
  }

  /** Redeems an amount of points or credit, or without one the most that fits. */
  spend(cart_id: string, asset: string, amount?: number) {
    return this.changeRedemption("POST", { cart_id, asset, amount })
  }

  takeBack(cart_id: string, asset?: string) {
    return this.changeRedemption("DELETE", { cart_id, asset })
  }

  /** Repeats a request that outlasts Scrip's wait, as it can on a busy machine. */
  private async changeRedemption(method: string, body: object) {
    const headers = { "Idempotency-Key": randomUUID() }
    const send = () => this.sdk.client.fetch<Redeemed>("/store/customers/me/points/redeem", { method, headers, body })
    return eventually(send, (error) => !String(error).includes("still running"))
  }

  /** Completes a cart, with a card for whatever is due. */
  async complete(cartId: string, card = "good") {
    const cart = await this.read(cartId)
    if (cart.total > 0 && !cart.completed_at) {
      await this.sdk.store.payment.initiatePaymentSession(cart, { provider_id: CARD, data: { card } })
    }
    return this.sdk.store.cart.complete(cartId)
  }

  /** Pays at the bank, which tells Medusa. Medusa then captures the payment, and only after that tries to complete the cart. */
  async prepay(cartId: string) {
    const started = await this.sdk.store.payment.initiatePaymentSession(await this.read(cartId), { provider_id: CARD, data: { card: "good" } })
    const [{ id: session_id, amount }] = started.payment_collection.payment_sessions!
    await this.sdk.client.fetch("/hooks/payment/card_test", { method: "POST", body: { session_id, amount }, headers: { accept: "text/plain" } })
    return session_id
  }

  async order(cartId: string, card?: string) {
    const completed = await this.complete(cartId, card)
    assert.ok(completed.type === "order", JSON.stringify(completed))
    return completed.order
  }

  coins() {
    return this.sdk.client.fetch<Coins>("/store/customers/me/points")
  }

  async has(coins: number, available: number) {
    const now = await this.coins()
    assert.deepEqual({ coins: now.coins, available: now.available }, { coins, available })
  }

  comesToHave(coins: number, available: number) {
    return eventually(() => this.has(coins, available))
  }

  async grant(amounts: Amounts) {
    for (const [asset, amount] of Object.entries(amounts)) {
      await this.shop.owner("POST", "/v1/grants", { customer_id: this.id, asset, amount, reason: "Test" })
    }
    return this
  }

  /** Requires some of their available balances. It asks Scrip, and so works with any plugin. */
  async holds(expected: Amounts) {
    const { balances } = await this.shop.owner<Balances>("GET", `/v1/customers/${this.id}/balances`)
    const asked = balances.filter(({ asset }) => asset in expected)
    assert.deepEqual(Object.fromEntries(asked.map(({ asset, available }) => [asset, Number(available)])), expected)
  }

  comesToHold(expected: Amounts) {
    return eventually(() => this.holds(expected))
  }
}
