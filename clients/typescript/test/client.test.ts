import assert from "node:assert/strict"
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"
import { describe, it, type TestContext } from "node:test"
import { inspect } from "node:util"
import { Webhook } from "standardwebhooks"

import { AwaitingApproval, Refusal, Scrip, Unanswered, verifyWebhook } from "../src"

/** A status of zero drops the connection, and one of -1 never answers. */
type Scripted = [status: number, body?: object | string, headers?: Record<string, string>]

/** Starts a server that gives its replies in turn, and the last for ever. */
async function scripted(t: TestContext, ...replies: Scripted[]) {
  const sent: { url?: string; key?: string; body: string; at: number }[] = []
  const server = createServer((req, res) => {
    void text(req).then((body) => {
      const [status, answer = "", headers] = replies[Math.min(sent.length, replies.length - 1)]
      sent.push({ url: req.url, key: req.headers["idempotency-key"] as string, body, at: Date.now() })
      if (status === 0) {
        res.destroy()
      } else if (status > 0) {
        res.writeHead(status, headers).end(typeof answer === "string" ? answer : JSON.stringify(answer))
      }
    })
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  t.after(() => server.close().closeAllConnections())
  return { sent, scrip: new Scrip({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, token: "sk_test" }) }
}

const body = { customer_id: "ana", asset: "coins", amount: "123456789012345678.12345678", reason: "Test" }

describe("a client", { concurrency: true }, () => {
  it("repeats a request under one key until it is answered", async (t) => {
    const running: Scripted = [202, { url: "/v1/operations/1", status: "running" }]
    const limited: Scripted = [429, { code: "rate_limited" }, { "Retry-After": "3" }]
    const { scrip, sent } = await scripted(t, [0], [502, "<html>"], [200, "<html>"], limited, running, [201, { balance: body.amount }])
    assert.equal((await scrip.post("/v1/grants", { body })).balance, body.amount)
    await scrip.post("/v1/grants", { body })
    assert.deepEqual(sent.map(({ key }) => key === sent[0].key), [true, true, true, true, true, true, false])
    assert.ok(sent.every((request) => request.body === JSON.stringify(body)))
    assert.ok(sent[4].at - sent[3].at >= 3000)
  })

  it("gives up on an attempt that hangs, and makes another", async (t) => {
    const { scrip, sent } = await scripted(t, [-1], [201, {}])
    await scrip.post("/v1/grants", { body, timeoutMs: 1500 })
    assert.ok(sent.length >= 2)
  })

  it("does not repeat a final refusal", async (t) => {
    for (const [code, reply] of Object.entries<Scripted>({
      insufficient_balance: [422, { code: "insufficient_balance" }],
      too_many_guesses: [429, { code: "too_many_guesses" }, { "Retry-After": "900" }],
      "": [302, "", { Location: "/elsewhere" }],
    })) {
      const { scrip, sent } = await scripted(t, reply)
      await assert.rejects(scrip.post("/v1/grants", { body }), (error) => error instanceof Refusal && error.code === code)
      assert.equal(sent.length, 1)
    }
  })

  it("never calls a request refused that may have acted", async (t) => {
    const { scrip, sent } = await scripted(t, [0], [429, { code: "rate_limited" }, { "Retry-After": "900" }])
    await assert.rejects(scrip.post("/v1/grants", { body }), (error) => error instanceof Unanswered && error.idempotencyKey === sent[0].key)
  })

  it("stops when its signal says so", async (t) => {
    const { scrip } = await scripted(t, [503, { code: "unavailable" }, { "Retry-After": "30" }])
    await assert.rejects(scrip.post("/v1/grants", { body, signal: AbortSignal.timeout(100) }), Unanswered)
  })

  it("does not let a sale that waits for a manager pass for paid", async (t) => {
    const { scrip } = await scripted(t, [202, { id: "o", status: "awaiting_approval", approval_id: "a" }])
    await assert.rejects(scrip.post("/v1/grants", { body, idempotencyKey: "mine" }), new AwaitingApproval("a", "mine"))
  })

  it("reads the feed past an empty page to its end", async (t) => {
    const last = { data: [{ position: 7 }], next_cursor: "b", has_more: false }
    const { scrip, sent } = await scripted(t, [200, { data: [], next_cursor: "a", has_more: true }], [200, last])
    const positions = []
    for await (const event of scrip.all("/v1/events", { query: { limit: 5 } })) {
      positions.push(event.position)
    }
    assert.deepEqual(positions, [7])
    assert.equal(sent[1].url, "/v1/events?limit=5&cursor=a")
  })

  it("lets no ID change the route, or widen the key", async (t) => {
    const { scrip, sent } = await scripted(t, [200, {}])
    for (const id of ["", ".."]) {
      await assert.rejects(scrip.get("/v1/customers/{id}/balances", { path: { id } }), /cannot be/)
    }
    await assert.rejects(scrip.get("/v1/orders", { customerId: "" }), /cannot be empty/)
    await scrip.get("/v1/customers/{id}/balances", { path: { id: "a/b?c#" } })
    assert.deepEqual(sent.map(({ url }) => url), ["/v1/customers/a%2Fb%3Fc%23/balances"])
    assert.doesNotMatch(inspect(scrip), /sk_test/)
  })

  it("does not compile with an amount that is a float, or a route that is not there", async (t) => {
    const { scrip, sent } = await scripted(t, [200, {}])
    // @ts-expect-error An amount is a string.
    await scrip.post("/v1/grants", { body: { ...body, amount: 0.1 } })
    // @ts-expect-error It needs a body.
    await scrip.post("/v1/grants")
    // @ts-expect-error Grants cannot be read.
    await scrip.get("/v1/grants")
    assert.equal(sent.length, 3)
  })

  it("takes only a fresh delivery with the right signature for an event", () => {
    const [secret, event] = ["whsec_c2VjcmV0c2VjcmV0c2VjcmV0c2VjcmV0", `{"id": "e", "type": "ledger.grant"}`]
    const signed = (at: Date) => ({
      "Webhook-Id": "e",
      "Webhook-Timestamp": String(Math.floor(at.getTime() / 1000)),
      "Webhook-Signature": new Webhook(secret).sign("e", at, event),
    })
    assert.equal(verifyWebhook(secret, signed(new Date()), event).type, "ledger.grant")
    assert.equal(verifyWebhook(secret, new Headers(signed(new Date())), Buffer.from(event)).id, "e")
    assert.throws(() => verifyWebhook(secret, signed(new Date()), `${event} `), /signature/)
    assert.throws(() => verifyWebhook(secret, signed(new Date(Date.now() - 360_000)), event), /old/)
    assert.throws(() => verifyWebhook("", signed(new Date()), event), /empty/)
  })
})
