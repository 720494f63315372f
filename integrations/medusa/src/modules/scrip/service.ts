import type { CartDTO, Logger, MedusaContainer } from "@medusajs/framework/types"

import * as scrip from "./client"

export type Options = {
  /** Where Medusa reaches Scrip. */
  url: string
  /** A Scrip API key with the manager role. */
  apiKey: string
  /** For how many seconds a cart that needs Scrip's check goes on asking for it. From 1 to 60, and 20 unless set. */
  checkSeconds?: number
  /** Medusa allows one handler of completeCartWorkflow's validate hook. Pass your own here: it runs before Scrip's. */
  validateCart?: (cart: CartDTO, container: MedusaContainer) => void | Promise<void>
}

export type Call = scrip.Call & { body?: unknown }

/** A call that failed, in the shape of Medusa's errors. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string
  ) {
    super(message)
  }
}

/** Longer than Scrip waits for a workflow, so that Scrip's own answer comes first. */
const TIMEOUT_MS = 30_000

/** Calls Scrip. */
export class Scrip {
  private readonly logger: Logger
  private readonly client: scrip.Scrip

  constructor(
    { logger }: { logger: Logger },
    readonly options: Options
  ) {
    this.logger = logger
    if (!/^https?:\/\/./.test(options.url ?? "") || !options.apiKey) {
      throw new Error("medusa-plugin-scrip needs the options url (http or https) and apiKey (a Scrip key with the manager role)")
    }
    // Medusa's lock on a cart lapses after two minutes, and the payment needs its share of them.
    if (options.checkSeconds !== undefined && !(options.checkSeconds >= 1 && options.checkSeconds <= 60)) {
      throw new Error("medusa-plugin-scrip's option checkSeconds must be from 1 to 60")
    }
    this.client = new scrip.Scrip({ url: options.url, token: options.apiKey, timeoutMs: TIMEOUT_MS, patienceMs: 0 })
  }

  /** Makes a call, once unless it has patience. It throws a Refusal unless Scrip accepts it. The text is Scrip's JSON, digit for digit. */
  async send(method: string, path: string, call: Call = {}): Promise<{ status: number; text: string }> {
    try {
      return await this.client.send(method, path, call)
    } catch (error) {
      throw this.explain(error instanceof scrip.Unanswered ? error.cause : error, `${method} ${path}`)
    }
  }

  async json<Answer>(method: string, path: string, call?: Call): Promise<Answer> {
    return JSON.parse((await this.send(method, path, call)).text) as Answer
  }

  private explain(error: unknown, request: string) {
    if (!(error instanceof scrip.Refusal) || !error.code) {
      this.logger.error(`Scrip did not answer ${request}: ${((error as Error).cause as Error | undefined)?.message ?? (error as Error).message}`)
      return new Refusal(503, "unavailable", "The store cannot reach its coin service just now. Try again shortly.")
    }
    // The plugin's key is at fault and the caller is not. Passed on, a 401 would sign them out.
    if (error.status === 401 || error.code === "forbidden") {
      this.logger.error(`Scrip refused the plugin's apiKey for ${request}. It must be a live key with the manager role.`)
      return new Refusal(502, "scrip_key_refused", "The store's coin service does not accept the store's key.")
    }
    return new Refusal(error.status, error.code, error.message)
  }
}
