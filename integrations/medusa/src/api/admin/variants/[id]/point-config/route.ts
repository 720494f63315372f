import { id, named, relay } from "../../../../../lib/route"

export const GET = relay((req) => [`/admin/variants/${id("id", req.params.id)}/point-config`])

export const POST = relay(async (req) => [`/admin/variants/${(await named(req, "variant")).id}/point-config`, { body: req.body }])
