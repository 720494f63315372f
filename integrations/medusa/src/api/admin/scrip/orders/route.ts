import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

import { route, time } from "../../../../lib/route"

const PAGE = 500

/** An order is dated before it is committed, so the next page starts no later than this long ago. */
const OVERLAP_MS = 2 * 60_000

/** Lists the carts that became orders at or after a time, so that Scrip finds those that nobody reported. */
export const GET = route(async (req, res) => {
  const [since, settled] = [time("since", req.query.since), new Date(Date.now() - OVERLAP_MS)]
  const { data } = await req.scope.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "order_cart",
    fields: ["cart_id", "created_at"],
    filters: { created_at: { $gte: since } },
    pagination: { skip: 0, take: PAGE, order: { created_at: "ASC" } },
  })
  const links = data as { cart_id: string; created_at: string | Date }[]
  const last = links.length === PAGE ? new Date(links[PAGE - 1].created_at) : settled
  const more = last < settled
  res.json({ cart_ids: links.map((link) => link.cart_id), next: new Date(Math.max(+since, Math.min(+last, +settled))), more })
})
