import { id, named, pagingOf, relay } from "../../../../../lib/route"

export const GET = relay((req) => [`/admin/customers/${id("id", req.params.id)}/points${pagingOf(req)}`])

export const POST = relay(async (req) => {
  const customer = await named(req, "customer")
  return [`/admin/customers/${customer.id}/points`, { body: { ...req.body, on_behalf_of: req.auth_context.actor_id } }]
})
