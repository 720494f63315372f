import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { AdminCustomer, DetailWidgetProps } from "@medusajs/framework/types"
import { Button, Input, Table, Text, toast } from "@medusajs/ui"
import { useMutation, useQuery } from "@tanstack/react-query"
import { useState, type ChangeEvent } from "react"

import { Panel } from "../lib/panel"
import { sdk } from "../lib/sdk"

type Transaction = {
  id: string
  type: string
  direction: "in" | "out"
  points: number
  reason: string | null
  reference_id: string | null
  created_at: string
}
type Coins = { balance: number; available: number; transactions: Transaction[] }

const format = (coins: number) => coins.toLocaleString(undefined, { maximumFractionDigits: 8 })
const when = (time: string) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })

const BLANK = { points: "", reason: "" }

/** A form keeps its key until it is edited, so sending it again after a lost answer adjusts once. */
const withKey = (form: typeof BLANK) => ({ ...form, key: crypto.getRandomValues(new Uint32Array(4)).join("-") })

function Coins({ customerId }: { customerId: string }) {
  const path = `/admin/customers/${customerId}/points`
  const [form, setForm] = useState(() => withKey(BLANK))
  const coins = useQuery({ queryKey: [path], queryFn: () => sdk.client.fetch<Coins>(path, { query: { limit: 10 } }), staleTime: 0 })
  const adjust = useMutation({
    mutationFn: (action: "add" | "deduct") =>
      sdk.client.fetch<{ approval_id?: string }>(path, {
        method: "POST",
        headers: { "Idempotency-Key": `${action}-${form.key}` },
        body: { action, points: form.points.trim(), reason: form.reason.trim() },
      }),
    onSuccess: async ({ approval_id }) => {
      toast.success(approval_id ? "The adjustment waits for a manager's approval in Scrip" : "Coins adjusted")
      setForm(withKey(BLANK))
      await coins.refetch()
    },
  })
  const ready = form.points.trim() !== "" && !adjust.isPending
  const field = (name: keyof typeof BLANK) => ({
    size: "small" as const,
    value: form[name],
    onChange: (event: ChangeEvent<HTMLInputElement>) => setForm(withKey({ ...form, [name]: event.target.value })),
  })

  return (
    <Panel title="Coins" error={adjust.error ?? coins.error} aside={coins.data && <Balance {...coins.data} />}>
      <div className="flex flex-wrap items-center gap-2 px-6 py-4">
        <div className="w-28">
          <Input {...field("points")} aria-label="Amount" placeholder="Amount" inputMode="decimal" />
        </div>
        <div className="flex-1">
          <Input {...field("reason")} aria-label="Reason" placeholder="Reason (optional)" />
        </div>
        <Button size="small" disabled={!ready} onClick={() => adjust.mutate("add")}>
          Add
        </Button>
        <Button size="small" variant="secondary" disabled={!ready} onClick={() => adjust.mutate("deduct")}>
          Deduct
        </Button>
      </div>
      {coins.data && <History transactions={coins.data.transactions} />}
    </Panel>
  )
}

function Balance({ balance, available }: Coins) {
  return (
    <Text weight="plus">
      Balance {format(balance)}
      {available !== balance && <span className="text-ui-fg-subtle font-normal">, {format(available)} available</span>}
    </Text>
  )
}

function History({ transactions }: { transactions: Transaction[] }) {
  if (transactions.length === 0) {
    return <Text size="small" className="text-ui-fg-subtle px-6 py-4">No transactions yet.</Text>
  }
  return (
    <Table>
      <Table.Header className="border-t-0">
        <Table.Row>
          <Table.HeaderCell>Date</Table.HeaderCell>
          <Table.HeaderCell>Type</Table.HeaderCell>
          <Table.HeaderCell>Reason</Table.HeaderCell>
          <Table.HeaderCell className="text-right">Coins</Table.HeaderCell>
        </Table.Row>
      </Table.Header>
      <Table.Body className="border-b-0">
        {transactions.map((line) => (
          <Table.Row key={line.id}>
            <Table.Cell className="whitespace-nowrap">{when(line.created_at)}</Table.Cell>
            <Table.Cell className="capitalize">{line.type}</Table.Cell>
            <Table.Cell className="break-all">{line.reason ?? line.reference_id}</Table.Cell>
            <Table.Cell className="text-right tabular-nums">{(line.direction === "in" ? "+" : "−") + format(line.points)}</Table.Cell>
          </Table.Row>
        ))}
      </Table.Body>
    </Table>
  )
}

// The key keeps what was typed for one customer from being sent for the next.
const CustomerCoins = ({ data }: DetailWidgetProps<AdminCustomer>) => <Coins key={data.id} customerId={data.id} />

export const config = defineWidgetConfig({ zone: "customer.details.after" })

export default CustomerCoins
