import { categoriesOf } from "../../../../../lib/categories"
import { named, route } from "../../../../../lib/route"
import { describe, SALE_FIELDS, type Sale } from "../../../../../lib/sale"

/** Tells Scrip what is in a cart. */
export const GET = route(async (req, res) => {
  const cart = await named<Sale & { id: string; completed_at: Date | null }>(req, "cart", ["id", "completed_at", ...SALE_FIELDS])
  res.json({ cart: { ...describe(cart.id, cart, await categoriesOf(req.scope, cart.items)), completed_at: cart.completed_at ?? undefined } })
})
