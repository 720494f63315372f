import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

// Scrip sends the whole list of variants that are sold only for coins, whenever it changes. It is kept
// in one row of Medusa's database, so that every process has it, and has it after a restart.

/** The list. Its variant_ids are null if Scrip has more than it sends. */
export type CoinsOnly = { variant_ids: string[] | null; digest: string; as_of: string }

async function rows<Row>(container: MedusaContainer, sql: string, ...bindings: (string | string[] | null)[]) {
  return (await container.resolve(ContainerRegistrationKeys.PG_CONNECTION).raw<{ rows: Row[] }>(sql, bindings)).rows
}

/** Names the list that is kept, so that Scrip can tell whether it is current. */
export async function digestOfCoinsOnly(container: MedusaContainer) {
  return (await rows<{ digest: string }>(container, "SELECT digest FROM scrip_coins_only"))[0]?.digest ?? ""
}

/** Keeps the later of two lists that cross. One that is dated far ahead, by a wrong clock, gives way to any. */
export async function keepCoinsOnly(container: MedusaContainer, { variant_ids, digest, as_of }: CoinsOnly) {
  const sql = `INSERT INTO scrip_coins_only AS kept (variant_ids, digest, as_of) VALUES (?, ?, ?)
    ON CONFLICT (only_row) DO UPDATE SET variant_ids = excluded.variant_ids, digest = excluded.digest, as_of = excluded.as_of
    WHERE kept.as_of <= excluded.as_of OR kept.as_of > now() + interval '1 hour'`
  await rows(container, sql, variant_ids, digest, as_of)
}

/** Reports whether the list is known, and has none of some variants. */
export async function noneIsCoinsOnly(container: MedusaContainer, variantIds: string[]) {
  try {
    return (await rows(container, "SELECT 1 FROM scrip_coins_only WHERE NOT variant_ids && ?", variantIds)).length > 0
  } catch (error) {
    const logger = container.resolve(ContainerRegistrationKeys.LOGGER)
    logger.error(`Scrip must check every cart, because its list cannot be read. Has "medusa db:migrate" been run? ${String(error)}`)
    return false
  }
}
