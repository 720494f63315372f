import { id, relay } from "../../../../../lib/route"

export const GET = relay((req) => [`/store/variants/${id("id", req.params.id)}/point-config`])
