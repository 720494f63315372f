import { orderIdOf } from "../../../../../../lib/query"
import { id, route } from "../../../../../../lib/route"
import { trim } from "../../../../../../lib/trim"

/** The plugin trims an order when it changes. Scrip asks for it if that was missed. */
export const POST = route(async (req, res) => {
  const orderId = await orderIdOf(req.scope, id("id", req.params.id))
  if (orderId) {
    await trim(req.scope, orderId)
  }
  res.json({})
})
