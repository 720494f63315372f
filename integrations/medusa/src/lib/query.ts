import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

type Filters = Record<string, unknown>

export async function list<Row>(container: MedusaContainer, entity: string, fields: string[], filters: Filters): Promise<Row[]> {
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({ entity, fields, filters })
  return data as Row[]
}

export async function find<Row>(container: MedusaContainer, entity: string, fields: string[], filters: Filters): Promise<Row | undefined> {
  return (await list<Row>(container, entity, fields, filters))[0]
}

/** Finds the order that a cart has become. It may yet be undone, if the cart is still being completed. */
export async function orderIdOf(container: MedusaContainer, cartId: string): Promise<string | undefined> {
  return (await find<{ order_id: string }>(container, "order_cart", ["order_id"], { cart_id: cartId }))?.order_id
}
