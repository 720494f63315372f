import type { BigNumberInput } from "@medusajs/framework/types"
import { MathBN } from "@medusajs/framework/utils"

export type Decimal = ReturnType<typeof MathBN.convert>

export const decimal = (value: BigNumberInput | null | undefined): Decimal => MathBN.convert(value ?? 0)

/** Writes one of Medusa's numbers for Scrip, digit for digit. */
export const figure = (value: BigNumberInput | null | undefined) => decimal(value).toFixed()

export function sum<Row>(rows: Row[] | null | undefined, of: (row: Row) => BigNumberInput | null | undefined): Decimal {
  return (rows ?? []).reduce((total, row) => total.plus(decimal(of(row))), decimal(0))
}

/** A value, kept from zero to a most. */
export const clamp = (value: Decimal, most: Decimal): Decimal => MathBN.max(0, MathBN.min(value, most))

/** Medusa divides and does not round, so its figures can miss by this much. */
export const NOISE = 1e-6
