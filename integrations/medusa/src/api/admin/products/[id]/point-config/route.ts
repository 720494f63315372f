import { callOf, invalid, named, route, type Request } from "../../../../../lib/route"
import { Refusal, type Scrip } from "../../../../../modules/scrip/service"

type Variant = { id: string; title: string; sku: string | null; variant_rank: number | null }
type Price = { variant_id: string; payment_type: string; point_price: string | null }

/** Keeps the address of one call short. */
const IDS_PER_CALL = 100

export const GET = route(async (req, res, scrip) => res.json(await withPrices(scrip, await variantsOf(req))))

/** Saves the prices of any of the product's variants: all of them, or none. */
export const POST = route(async (req, res, scrip) => {
  const variants = await variantsOf(req)
  const sent = req.body?.point_configs as (Price | null)[]
  const variantOf = (price: Price | null) => variants.find(({ id }) => id === price?.variant_id)
  if (!Array.isArray(sent) || !sent.every((price): price is Price => Boolean(variantOf(price)))) {
    throw invalid("point_configs must be a list, and each variant_id in it one of this product's.")
  }
  const prices = sent.map(({ variant_id, payment_type, point_price }) => ({ variant_id, payment_type, point_price: point_price ?? undefined }))
  await scrip.send("PUT", "/v1/variant-prices", { ...callOf(req), body: { prices } }).catch((error: Refusal) => {
    // Scrip names a price by its place in the list. Staff know it by its variant.
    const message = error.message.replace(/prices\[(\d+)\]\./g, (_, i: string) => `${variantOf(sent[Number(i)])?.title}: `)
    throw new Refusal(error.status === 422 ? 400 : error.status, error.code, message)
  })
  res.json(await withPrices(scrip, variants))
})

async function variantsOf(req: Request) {
  const product = await named<{ variants: Variant[] }>(req, "product", ["variants.id", "variants.title", "variants.sku", "variants.variant_rank"])
  return product.variants.sort((a, b) => (a.variant_rank ?? 0) - (b.variant_rank ?? 0) || a.id.localeCompare(b.id))
}

async function withPrices(scrip: Scrip, variants: Variant[]) {
  const prices: Price[] = []
  for (let from = 0; from < variants.length; from += IDS_PER_CALL) {
    const ids = variants.slice(from, from + IDS_PER_CALL).map(({ id }) => id)
    prices.push(...(await scrip.json<{ data: Price[] }>("GET", `/v1/variant-prices?ids=${ids.join()}`)).data)
  }
  return {
    point_configs: variants.map(({ id, title, sku }, i) => {
      const { payment_type, point_price } = prices[i]
      return { variant_id: id, title, sku, payment_type, point_price }
    }),
  }
}
