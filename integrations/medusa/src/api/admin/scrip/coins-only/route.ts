import { digestOfCoinsOnly, keepCoinsOnly, type CoinsOnly } from "../../../../lib/coins-only"
import { invalid, route, time } from "../../../../lib/route"

export const GET = route(async (req, res) => res.json({ digest: await digestOfCoinsOnly(req.scope) }))

export const PUT = route(async (req, res) => {
  const { variant_ids, digest, as_of } = req.body ?? {}
  const isList = Array.isArray(variant_ids) && variant_ids.every((id) => typeof id === "string")
  if ((!isList && variant_ids !== null) || typeof digest !== "string") {
    throw invalid("variant_ids must be a list of IDs or null, and digest must be text.")
  }
  time("as_of", as_of)
  await keepCoinsOnly(req.scope, { variant_ids, digest, as_of } as CoinsOnly)
  res.json({ digest: await digestOfCoinsOnly(req.scope) })
})
