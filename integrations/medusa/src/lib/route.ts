import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"

import { SCRIP } from "../modules/scrip"
import { Refusal, type Call, type Scrip } from "../modules/scrip/service"
import { find } from "./query"

/** Medusa has already authenticated every route under /admin and /store/customers/me. */
export type Request = AuthenticatedMedusaRequest<Record<string, unknown>>

/** Medusa's names for kinds of error. */
const TYPES: Record<number, string> = { 403: "forbidden", 404: "not_found", 409: "conflict" }

/** Makes a route that answers refusals itself, because Medusa's handler replaces a conflict's message and has no 503. */
export function route(handle: (req: Request, res: MedusaResponse, scrip: Scrip) => Promise<unknown>) {
  return async (req: Request, res: MedusaResponse) => {
    try {
      await handle(req, res, req.scope.resolve<Scrip>(SCRIP))
    } catch (error) {
      if (!(error instanceof Refusal)) {
        throw error
      }
      const { status, code, message } = error
      if (status === 429 || status === 503) {
        res.set("Retry-After", "1")
      }
      res.status(status).json({ type: TYPES[status] ?? (status < 500 ? "invalid_data" : "unexpected_state"), code, message })
    }
  }
}

/** Makes a route that Scrip answers as it stands. */
export function relay(prepare: (req: Request) => Promise<[path: string, call?: Call]> | [path: string, call?: Call]) {
  return route(async (req, res, scrip) => {
    const [path, call] = await prepare(req)
    const { status, text } = await scrip.send(req.method, path, { ...callOf(req), ...call })
    res.status(status).type("json").send(text)
  })
}

/** What Scrip is told of a request. All callers share the plugin's key, so each gets idempotency keys of their own. */
export function callOf(req: Request): Call {
  const key = req.get("Idempotency-Key")
  const actor = req.auth_context?.actor_id
  return { language: req.get("Accept-Language"), idempotencyKey: key && actor && `${actor}:${key}` }
}

/** The part of a request's query that pages through transactions. */
export function pagingOf(req: Request): string {
  const query = new URL(req.originalUrl, "http://medusa").searchParams
  return `?${new URLSearchParams([...query].filter(([name]) => name === "limit" || name === "cursor")).toString()}`
}

/** Checks an ID, so that it cannot change the path that it is put in. */
export function id(field: string, value: unknown): string {
  if (typeof value !== "string" || !/^[\w-]{1,128}$/.test(value)) {
    throw invalid(`${field} must be the ID of a record in Medusa.`)
  }
  return value
}

export function time(field: string, value: unknown): Date {
  if (typeof value !== "string" || !/^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(value) || isNaN(Date.parse(value))) {
    throw invalid(`${field} must be a time such as 2027-01-31T09:00:00Z.`)
  }
  return new Date(value)
}

export const invalid = (message: string) => new Refusal(400, "invalid_request", message)

/** Reads the record that a path names. Scrip accepts any ID, so a mistyped one would be given coins or a price. */
export async function named<Row = { id: string }>(req: Request, entity: string, fields = ["id"]): Promise<Row> {
  const row = await find<Row>(req.scope, entity, fields, { id: id("id", req.params.id) })
  if (!row) {
    throw new Refusal(404, "not_found", `There is no ${entity} ${req.params.id}.`)
  }
  return row
}
