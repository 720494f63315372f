import { defaultStoreCartFields } from "@medusajs/medusa/api/store/carts/query-config"
import { refetchCart } from "@medusajs/medusa/api/store/carts/helpers"

import { callOf, id, route } from "../../../../../../lib/route"

/** Scrip changes the cart through Medusa's own routes. The shopper gets that cart, in place of Scrip's copy. */
const redemption = route(async (req, res, scrip) => {
  const cartId = id("cart_id", req.body?.cart_id)
  const call = { ...callOf(req), body: req.body, customerId: req.auth_context.actor_id }
  const answer = await scrip.json<object>(req.method, "/store/customers/me/points/redeem", call)
  res.json({ ...answer, cart: await refetchCart(cartId, req.scope, defaultStoreCartFields) as unknown })
})

export { redemption as POST, redemption as DELETE }
