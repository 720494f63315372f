import { after } from "node:test"

import { openShop, type Shop } from "./shop"
import { Shopper, type Redeemed } from "./shopper"
import { Stack } from "./stack"

// Starting a store takes most of a minute, so the suites of one process share this one.

const stack = new Stack()
after(() => stack.stop())

export let shop: Shop
/** Variants: a mug for money or 500 coins, a pin for 100 coins only, a pen for money only, and a lamp that must be shipped. */
export let mug: string, pin: string, pen: string, lamp: string

let opening: Promise<void> | undefined

export function open() {
  return (opening ??= stock())
}

async function stock() {
  shop = await openShop(await stack.start())
  mug = await shop.priced("Mug", "both", 500)
  pin = await shop.priced("Pin", "points", 100)
  pen = await shop.priced("Pen", "currency", null)
  lamp = await shop.priced("Lamp", "both", 300, { shipping_profile_id: shop.shipping.profileId })
}

export const codeOf = ({ cart }: Redeemed) => cart.promotions[0].code!

/** A shopper with 1,000 coins, 500 of them held for a cart with a mug. */
export async function redeemedMug() {
  const ana = await Shopper.with(shop, 1000)
  const cart = await ana.cart(mug)
  return { ana, cart, code: codeOf(await ana.redeem(cart)) }
}
