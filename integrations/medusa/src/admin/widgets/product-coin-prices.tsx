import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { AdminProduct, DetailWidgetProps } from "@medusajs/framework/types"
import { Button, Input, Select, Table, toast } from "@medusajs/ui"
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query"
import { useState } from "react"

import { Panel } from "../lib/panel"
import { sdk } from "../lib/sdk"

type Price = { variant_id: string; title: string; sku: string | null; payment_type: string; point_price: string | null }
type Prices = { point_configs: Price[] }

const PAYMENT_TYPES = { currency: "Money only", points: "Coins only", both: "Money or coins" }

function CoinPrices({ productId }: { productId: string }) {
  const path = `/admin/products/${productId}/point-config`
  // Under this key, Medusa reloads the prices whenever it changes a variant.
  const queryKey = ["product_variants", "list", path]
  const queries = useQueryClient()
  const [edits, setEdits] = useState<Record<string, Partial<Price>>>({})
  const saved = useQuery({ queryKey, queryFn: () => sdk.client.fetch<Prices>(path), staleTime: 0 })
  const prices = saved.data?.point_configs.map((price) => ({ ...price, ...edits[price.variant_id] })) ?? []
  const save = useMutation({
    mutationFn: () => sdk.client.fetch<Prices>(path, { method: "POST", body: { point_configs: prices } }),
    onSuccess: (answer) => {
      queries.setQueryData(queryKey, answer)
      setEdits({})
      toast.success("Coin prices saved")
    },
  })
  const editOf = (id: string) => (change: Partial<Price>) => setEdits({ ...edits, [id]: { ...edits[id], ...change } })
  const button = (
    <Button size="small" disabled={Object.keys(edits).length === 0} isLoading={save.isPending} onClick={() => save.mutate()}>
      Save
    </Button>
  )

  return (
    <Panel title="Coin prices" error={save.error ?? saved.error} aside={button}>
      <Table>
        <Table.Header className="border-t-0">
          <Table.Row>
            <Table.HeaderCell>Variant</Table.HeaderCell>
            <Table.HeaderCell className="w-52">Paid with</Table.HeaderCell>
            <Table.HeaderCell className="w-40">Price in coins</Table.HeaderCell>
          </Table.Row>
        </Table.Header>
        <Table.Body className="border-b-0">
          {prices.map((price) => (
            <Row key={price.variant_id} price={price} edit={editOf(price.variant_id)} />
          ))}
        </Table.Body>
      </Table>
    </Panel>
  )
}

function Row({ price, edit }: { price: Price; edit: (change: Partial<Price>) => void }) {
  const choose = (payment_type: string) => edit({ payment_type, point_price: payment_type === "currency" ? null : price.point_price })
  return (
    <Table.Row>
      <Table.Cell>
        {price.title} <span className="text-ui-fg-muted">{price.sku}</span>
      </Table.Cell>
      <Table.Cell>
        <Select size="small" value={price.payment_type} onValueChange={choose}>
          <Select.Trigger aria-label={`${price.title}: paid with`}>
            <Select.Value />
          </Select.Trigger>
          <Select.Content>
            {Object.entries(PAYMENT_TYPES).map(([type, label]) => (
              <Select.Item key={type} value={type}>
                {label}
              </Select.Item>
            ))}
          </Select.Content>
        </Select>
      </Table.Cell>
      <Table.Cell>
        <Input
          size="small"
          inputMode="decimal"
          aria-label={`${price.title}: price in coins`}
          disabled={price.payment_type === "currency"}
          value={price.point_price ?? ""}
          onChange={(e) => edit({ point_price: e.target.value.trim() || null })}
        />
      </Table.Cell>
    </Table.Row>
  )
}

const ProductCoinPrices = ({ data }: DetailWidgetProps<AdminProduct>) => <CoinPrices key={data.id} productId={data.id} />

export const config = defineWidgetConfig({ zone: "product.details.after" })

export default ProductCoinPrices
