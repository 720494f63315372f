import { pagingOf, relay } from "../../../../../lib/route"

export const GET = relay((req) => [`/store/customers/me/points${pagingOf(req)}`, { customerId: req.auth_context.actor_id }])
