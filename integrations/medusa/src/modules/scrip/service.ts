import type { CartDTO, Logger, MedusaContainer } from "@medusajs/framework/types"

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

export type Call = {
  body?: unknown
  /** Confines the call to one customer. */
  customerId?: string
  idempotencyKey?: string
  language?: string
  timeoutMs?: number
}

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
  }

  /** Makes one call. It throws a Refusal unless Scrip accepts it. The text is Scrip's JSON, digit for digit. */
  async send(method: string, path: string, call: Call = {}): Promise<{ status: number; text: string }> {
    const { status, text, problem } = await this.exchange(method, path, call).catch((error: Error) => {
      this.logger.error(`Scrip did not answer ${method} ${path}: ${(error.cause as Error | undefined)?.message ?? error.message}`)
      throw new Refusal(503, "unavailable", "The store cannot reach its coin service just now. Try again shortly.")
    })
    if (status < 300) {
      return { status, text }
    }
    // The plugin's key is at fault and the caller is not. Passed on, a 401 would sign them out.
    if (status === 401 || problem.code === "forbidden") {
      this.logger.error(`Scrip refused the plugin's apiKey for ${method} ${path}. It must be a live key with the manager role.`)
      throw new Refusal(502, "scrip_key_refused", "The store's coin service does not accept the store's key.")
    }
    throw new Refusal(status, problem.code ?? "unavailable", problem.message ?? problem.detail ?? `The coin service answered ${status}.`)
  }

  async json<Answer>(method: string, path: string, call?: Call): Promise<Answer> {
    return JSON.parse((await this.send(method, path, call)).text) as Answer
  }

  private async exchange(method: string, path: string, call: Call) {
    const headers = {
      Authorization: `Bearer ${this.options.apiKey}`,
      "Content-Type": "application/json",
      "X-Customer-Id": call.customerId,
      "Idempotency-Key": call.idempotencyKey,
      "Accept-Language": call.language,
    }
    const response = await fetch(this.options.url.replace(/\/+$/, "") + path, {
      method,
      headers: Object.entries(headers).filter((header): header is [string, string] => Boolean(header[1])),
      body: JSON.stringify(call.body),
      redirect: "error",
      signal: AbortSignal.timeout(call.timeoutMs ?? TIMEOUT_MS),
    })
    const text = await response.text()
    // A success is parsed too: a page from something that is not Scrip must not pass for its consent.
    return { status: response.status, text, problem: JSON.parse(text) as { code?: string; message?: string; detail?: string } }
  }
}
