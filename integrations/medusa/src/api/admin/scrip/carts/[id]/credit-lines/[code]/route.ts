import { id, invalid, named, route, type Request } from "../../../../../../../lib/route"
import { setCredit, type Credit } from "../../../../../../../workflows/set-credit"

export const PUT = route(async (req, res) => {
  const { amount, places } = req.body ?? {}
  if (typeof amount !== "string" || !/^\d{1,15}(\.\d{1,8})?$/.test(amount) || typeof places !== "number" || !/^[0-8]$/.test(String(places))) {
    throw invalid("amount must be a decimal number as text, and places a whole number from 0 to 8.")
  }
  res.json(await set(req, { amount, places }))
})

export const DELETE = route(async (req, res) => res.json(await set(req, null)))

async function set(req: Request, credit: Credit | null) {
  const [cart, code] = [await named(req, "cart"), id("code", req.params.code)]
  await setCredit(req.scope).run({ input: { cartId: cart.id, code, credit } })
  return { code }
}
