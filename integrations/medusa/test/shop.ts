import type { HttpTypes } from "@medusajs/framework/types"
import Medusa, { FetchError } from "@medusajs/js-sdk"
import assert from "node:assert/strict"

import { eventually } from "./network"
import { ADMIN, type Stack } from "./stack"

type ScripLine = { name: string; quantity: number; total: string; tax: string; categories?: string[]; returned?: number }
export type ScripOrder = { status: string; customer_id: string; total: string; tax: string; refunded: string; items: ScripLine[] }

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

/** Shoppers spend coins at coin prices, and earn a point, worth a cent, for each dollar before tax. Books earn double. */
const PROGRAM = `
currency: USD
assets:
  coins: {}
  points:
    value: 0.01
    earn: {per: 1, exclude_paid_with: [coins, points], items: [{category: books, multiplier: 2}]}
    redeem: {exclude_categories: [tobacco]}
  credit: {kind: store_credit}
carts: {priced_in: coins, hold: 30m}
compatible: {coins: coins}
`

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
  await scrip("PUT", "/v1/program", { yaml: PROGRAM, reason: "Test" })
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

  /** Makes a product of one variant, for money only, and returns the variant's ID. */
  const plain = async (title: string, more?: Parameters<typeof product>[2]) => (await product(title, [title], more)).variants[0]

  /** Waits until Scrip's order has some fields, and returns it. */
  const recorded = (id: string, expected: Partial<ScripOrder>) =>
    eventually(async () => {
      const order = await scrip<ScripOrder>("GET", `/v1/orders/${id}`)
      assert.deepEqual(order, { ...order, ...expected })
      return order
    })

  const storefront = () => client(running.medusaUrl, publishable.token)
  return { ...running, staff, admin, post, owner: scrip, product, priced, plain, recorded, storefront, shipping, regionId: region.id }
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
