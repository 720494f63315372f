import type { HttpTypes } from "@medusajs/framework/types"
import Medusa, { FetchError } from "@medusajs/js-sdk"
import assert from "node:assert/strict"
import { randomUUID } from "node:crypto"

import { eventually } from "./network"
import { ADMIN, type Stack } from "./stack"

type Transaction = { type: string; points: number; reason: string | null; reference_type: string; reference_id: string | null }
export type Coins = { coins: number; available: number; transactions: Transaction[] }
export type Redeemed = { cart: HttpTypes.StoreCart; due: number; notice: string | null }

export const CARD = "pp_card_test"

/** Requires that a call is refused with a status and a message. */
export function refused(call: Promise<unknown>, status: number, message: RegExp) {
  return assert.rejects(call, (error: FetchError) => {
    assert.match(error.message, message)
    assert.equal(error.status, status)
    return true
  })
}

const client = (baseUrl: string, publishableKey?: string) =>
  new Medusa({ baseUrl, publishableKey, auth: { type: "jwt", jwtTokenStorageMethod: "memory" } })

/** Stocks a new Medusa store and connects it to Scrip. Goods cost $20, shipping costs $5, and tax adds 8.25%. */
export async function openShop(running: Awaited<ReturnType<Stack["start"]>>) {
  const staff = client(running.medusaUrl)
  const { admin } = staff
  await staff.auth.login("user", "emailpass", ADMIN)
  const [{ id: channel }] = (await admin.salesChannel.list()).sales_channels
  const { api_key: secret } = await admin.apiKey.create({ title: "Scrip", type: "secret" })
  const { api_key: publishable } = await admin.apiKey.create({ title: "Storefront", type: "publishable" })
  await admin.apiKey.batchSalesChannels(publishable.id, { add: [channel] })
  const { region } = await admin.region.create({ name: "US", currency_code: "usd", countries: ["us"], payment_providers: [CARD] })
  await admin.taxRegion.create({ country_code: "us", provider_id: "tp_system", default_tax_rate: { name: "Tax", code: "tax", rate: 8.25 } })
  const shipping = await offerShipping(admin, channel)

  /** Calls Scrip's own routes, as its owner. */
  async function scrip<Answer>(method: string, path: string, body?: object) {
    const headers = { Authorization: `Bearer ${running.scrip.ownerKey}` }
    const response = await fetch(running.scrip.url + path, { method, headers, body: JSON.stringify(body) })
    const answer: unknown = await response.json()
    assert.ok(response.ok, JSON.stringify(answer))
    return answer as Answer
  }
  await scrip("PUT", "/v1/medusa", { url: running.toMedusa.url, secret_key: secret.token, publishable_key: publishable.token })

  const post = <Answer>(path: string, body: object, headers?: Record<string, string>) =>
    staff.client.fetch<Answer>(path, { method: "POST", body, headers })

  async function product(title: string, variants: string[], more: Partial<HttpTypes.AdminCreateProduct> & { price?: number } = {}) {
    const { price = 20, ...rest } = more
    const { product } = await admin.product.create({
      title,
      status: "published",
      sales_channels: [{ id: channel }],
      options: [{ title: "Kind", values: variants }],
      variants: variants.map((kind) => ({
        title: kind,
        options: { Kind: kind },
        manage_inventory: false,
        prices: [{ currency_code: "usd", amount: price }],
      })),
      ...rest,
    })
    return { id: product.id, variants: variants.map((kind) => product.variants!.find((variant) => variant.title === kind)!.id) }
  }

  /** Makes a product of one variant, prices it in coins, and returns the variant's ID. */
  async function priced(title: string, payment_type: string, point_price: number | null, more?: Parameters<typeof product>[2]) {
    const [id] = (await product(title, [title], more)).variants
    await post(`/admin/variants/${id}/point-config`, { payment_type, point_price })
    return id
  }

  const storefront = () => client(running.medusaUrl, publishable.token)
  return { ...running, staff, admin, post, owner: scrip, product, priced, storefront, shipping, regionId: region.id }
}

export type Shop = Awaited<ReturnType<typeof openShop>>

async function offerShipping(admin: Medusa["admin"], channel: string) {
  const { stock_location: location } = await admin.stockLocation.create({ name: "Warehouse" })
  await admin.stockLocation.updateSalesChannels(location.id, { add: [channel] })
  await admin.stockLocation.updateFulfillmentProviders(location.id, { add: ["manual_manual"] })
  const { stock_location } = await admin.stockLocation.createFulfillmentSet(location.id, { name: "Post", type: "shipping" })
  const [set] = (await admin.stockLocation.retrieve(stock_location.id, { fields: "*fulfillment_sets" })).stock_location.fulfillment_sets!
  const zone = { name: "US", geo_zones: [{ type: "country" as const, country_code: "us" }] }
  const { fulfillment_set } = await admin.fulfillmentSet.createServiceZone(set.id, zone)
  const { shipping_profile: profile } = await admin.shippingProfile.create({ name: "Parcel", type: "parcel" })
  const { shipping_option: option } = await admin.shippingOption.create({
    name: "Post",
    price_type: "flat",
    provider_id: "manual_manual",
    service_zone_id: fulfillment_set.service_zones[0].id,
    shipping_profile_id: profile.id,
    type: { label: "Post", code: "post" },
    prices: [{ currency_code: "usd", amount: 5 }],
  })
  return { locationId: location.id, profileId: profile.id, optionId: option.id }
}

/** A browser on the storefront. It uses only Medusa's SDK, and never reaches Scrip. */
export class Shopper {
  readonly sdk: Medusa
  readonly email = `${randomUUID().slice(0, 8)}@shopper.example`
  id = ""

  constructor(private readonly shop: Shop) {
    this.sdk = shop.storefront()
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
      region_id: this.shop.regionId,
      email: this.email,
      shipping_address: { country_code: "us" },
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

  takeBack(cart_id: string) {
    return this.changeRedemption("DELETE", { cart_id })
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
}
