import type { MedusaContainer } from "@medusajs/framework/types"

import { list } from "./query"
import type { Categories, Line } from "./sale"

/** Reads the categories of some lines' products. A product is also in each category above its own. */
export async function categoriesOf(container: MedusaContainer, lines: Line[]): Promise<Categories> {
  const productIds = [...new Set(lines.flatMap((line) => line.product_id ?? []))]
  if (productIds.length === 0) {
    return new Map()
  }
  // A category's mpath is the IDs from its root down to itself.
  type Product = { id: string; categories: { mpath: string }[] }
  const products = await list<Product>(container, "product", ["id", "categories.mpath"], { id: productIds })
  const idsOf = (product: Product) => [...new Set(product.categories.flatMap(({ mpath }) => mpath.split(".")))]
  const id = [...new Set(products.flatMap(idsOf))]
  const found = id.length > 0 ? await list<{ id: string; handle: string }>(container, "product_category", ["id", "handle"], { id }) : []
  const handles = new Map(found.map((category) => [category.id, category.handle]))
  return new Map(products.map((product) => [product.id, idsOf(product).flatMap((each) => handles.get(each) ?? [])]))
}
