import { relay } from "../../../../../lib/route"

export const GET = relay(({ auth_context: { actor_id } }) => [`/v1/customers/${actor_id}/balances`, { customerId: actor_id }])
