// Pays for a cart with coins, as Scrip's README does. It reads the variables in .scrip/env.
import { Refusal, Scrip } from "scrip-client"

const { API: url = "", MANAGER_KEY = "", SERVER_KEY = "" } = process.env
const manager = new Scrip({ url, token: MANAGER_KEY })
const server = new Scrip({ url, token: SERVER_KEY })

await manager.put("/v1/variant-prices/{id}", { path: { id: "mug" }, body: { payment_type: "both", point_price: "500" } })
const granted = await manager.post("/v1/grants", { body: { customer_id: "ana", asset: "coins", amount: "1000", reason: "Welcome" } })
console.log("granted", granted.balance)

const path = { id: "cart-1" }
const items = [{ variant_id: "mug", quantity: 1, unit_price: "19.99" }]
await server.put("/v1/carts/{id}", { path, body: { customer_id: "ana", currency: "USD", items } })
const ana = new Scrip({ url, token: (await server.post("/v1/customers/{id}/tokens", { path: { id: "ana" } })).token })
console.log("to pay", (await ana.post("/v1/carts/{id}/redemption", { path, body: { asset: "coins" } })).total)
console.log("order", (await server.post("/v1/carts/{id}/complete", { path })).status)

for await (const line of ana.all("/v1/customers/{id}/transactions", { path: { id: "me" }, query: { limit: 1 } })) {
  console.log(line.type, line.amount)
}
await ana.post("/v1/spends", { body: { customer_id: "me", asset: "coins", amount: "501", reference: "poster" } }).catch((error: unknown) => {
  console.log("too few coins:", error instanceof Refusal && error.code === "insufficient_balance")
})
