import type { components, paths } from "./schema"
import { send, type Call, type Options, type Reply } from "./send"

/** The API's types by name, such as Schemas["Order"]. Amounts are strings, so that they stay exact. */
export type Schemas = components["schemas"]

type Method = "get" | "post" | "put" | "patch" | "delete"

type Route<M extends Method> = { [P in keyof paths]: paths[P] extends Record<M, object> ? P : never }[keyof paths]

type Content<T> = T extends { content: { "application/json": infer Json } } ? Json : Uint8Array

/** What a route takes: its path's IDs, its query and its body, each as far as it has them. */
export type Request<M extends Method, P extends keyof paths> = Call &
  (paths[P][M] extends { parameters: infer Parameters } ? Omit<Parameters, "header" | "cookie"> : never) &
  (paths[P][M] extends { requestBody: infer Body }
    ? { body: Content<Body> }
    : paths[P][M] extends { requestBody?: infer Body }
      ? { body?: Content<NonNullable<Body>> }
      : never)

/** What a route answers. A file is bytes. */
export type Answer<M extends Method, P extends keyof paths> = paths[P][M] extends { responses: infer R } ? Content<R[keyof R]> : never

/** A request may be left out if nothing in it is required. */
type Arguments<M extends Method, P extends keyof paths> = object extends Request<M, P> ? [request?: Request<M, P>] : [request: Request<M, P>]

type Page<Row> = { data: Row[]; next_cursor?: string | null; has_more?: boolean }

type List = { [P in Route<"get">]: "next_cursor" extends keyof Answer<"get", P> ? P : never }[Route<"get">]

type Row<P extends List> = Answer<"get", P> extends Page<infer R> ? R : never

type Parts = Call & { path?: Record<string, string | number>; query?: Record<string, unknown>; body?: unknown }

/**
 * Calls one Scrip with one credential. Each method sends its request until it is answered, under one idempotency key, so that value
 * moves once. It throws a Refusal, an AwaitingApproval or an Unanswered.
 */
export class Scrip {
  // Private in earnest, so that logging a client does not print its token.
  readonly #options: Options

  constructor(options: Options) {
    if (!/^https?:\/\/./.test(options.url ?? "") || !options.token) {
      throw new TypeError("A Scrip client needs a url (http or https) and a token")
    }
    this.#options = options
  }

  readonly get = this.typed("get")
  readonly post = this.typed("post")
  readonly put = this.typed("put")
  readonly patch = this.typed("patch")
  readonly delete = this.typed("delete")

  /** Reads a list's rows, page after page. The feed of events always has a next cursor, and says by has_more whether to go on. */
  async *all<P extends List>(route: P, ...[request]: Arguments<"get", P>): AsyncGenerator<Row<P>> {
    for (let parts = (request ?? {}) as Parts; ; ) {
      const page = (await this.ask("get", route, parts)) as Page<Row<P>>
      yield* page.data
      if (!page.next_cursor || page.has_more === false) {
        return
      }
      parts = { ...parts, query: { ...parts.query, cursor: page.next_cursor } }
    }
  }

  /** Sends a request to any address of Scrip's, such as a compatible route, and leaves its answer unread. */
  send(method: string, address: string, { body, ...call }: Call & { body?: unknown } = {}): Promise<Reply> {
    const given = Object.entries(call).filter(([, value]) => value !== undefined)
    return send(method.toUpperCase(), address, body, { ...this.#options, ...Object.fromEntries(given) })
  }

  private typed<M extends Method>(method: M) {
    return <P extends Route<M>>(route: P, ...[request]: Arguments<M, P>) => this.ask(method, route, request ?? {}) as Promise<Answer<M, P>>
  }

  private async ask(method: Method, route: string, { path, query, ...call }: Parts): Promise<unknown> {
    const reply = await this.send(method, addressOf(route, path, query), call)
    return route.startsWith("/v1/exports/") ? reply.bytes : JSON.parse(reply.text)
  }
}

function addressOf(route: string, ids: Parts["path"] = {}, query: Parts["query"] = {}) {
  const path = route.replace(/\{(\w+)\}/g, (_, name: string) => {
    const id = String(ids[name] ?? "")
    if (["", ".", ".."].includes(id)) {
      throw new TypeError(`${name} in ${route} cannot be "${id}"`) // It would name another route.
    }
    return encodeURIComponent(id)
  })
  const parameters = new URLSearchParams()
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values ?? []].flat() as (string | number | boolean)[]) {
      parameters.append(name, String(value))
    }
  }
  return parameters.size ? `${path}?${parameters.toString()}` : path
}
