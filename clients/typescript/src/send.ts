import { AwaitingApproval, Refusal, Unanswered } from "./errors"

/** What can be set for a client, and again for one call. */
type Manner = {
  /** Confines an API key to one customer, whose ID is then "me". */
  customerId?: string
  /** That of refusals' messages: en, the default, or id. */
  language?: string
  /** How long a request goes on being repeated. The default is a minute, and 0 sends it once. */
  patienceMs?: number
  /** Bounds one attempt, with its answer. The default is 30 seconds. Raise it for a large import or export. */
  timeoutMs?: number
}

export type Options = Manner & {
  /** Where Scrip is, such as https://points.example.com. */
  url: string
  /** An API key, or a customer's token. */
  token: string
}

export type Call = Manner & {
  /** Names the request, in place of a random key. With a name from your own records, it acts once even if your program is run again. */
  idempotencyKey?: string
  signal?: AbortSignal
}

/** A final answer. Its bytes are as Scrip sent them. */
export type Reply = { status: number; bytes: Uint8Array; text: string }

/** What became of one attempt. Unsure means that it may have acted. */
type Outcome = { reply: Reply } | { error: unknown; again: boolean; unsure: boolean; waitMs: number }

const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [200, 2000]

/** Repeats a request until it has a final answer. A repeat of one whose workflow is still running joins that run. */
export async function send(method: string, address: string, body: unknown, call: Options & Call): Promise<Reply> {
  const key = method === "GET" ? "" : (call.idempotencyKey ?? crypto.randomUUID())
  const isFile = body instanceof Uint8Array
  const headers = {
    Authorization: `Bearer ${call.token}`,
    "Content-Type": isFile ? "application/octet-stream" : "application/json",
    "Accept-Language": call.language,
    "X-Customer-Id": call.customerId,
    "Idempotency-Key": key,
  }
  if (call.customerId === "") {
    throw new TypeError("customerId cannot be empty: the key would then act for every customer")
  }
  const request = new Request(call.url.replace(/\/+$/, "") + address, {
    method,
    headers: Object.entries(headers).flatMap(([name, value]): [string, string][] => (value ? [[name, asBytes(value)]] : [])),
    body: isFile ? body : JSON.stringify(body),
    redirect: "manual", // A redirect would turn a POST into a GET, whose success would pass for this request's.
  })
  const deadline = Date.now() + (call.patienceMs ?? 60_000)
  let [timeoutMs, unsure] = [call.timeoutMs ?? 30_000, false]
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    const last = await attempt(request, key, timeoutMs, call.signal)
    if ("reply" in last) {
      return last.reply
    } else if (!last.again) {
      throw last.error
    }
    unsure ||= last.unsure
    const waitMs = last.waitMs + (pause * (1 + Math.random())) / 2
    if (Date.now() + waitMs > deadline || !(await sleep(waitMs, call.signal))) {
      throw unsure ? new Unanswered(key, last.error) : last.error
    }
    timeoutMs = Math.min(timeoutMs, Math.max(deadline - Date.now(), 1000))
  }
}

/** Scrip reads a header as UTF-8, and fetch sends each character as one byte. */
const asBytes = (text: string) => String.fromCharCode(...new TextEncoder().encode(text))

/** Resolves to whether it slept to the end. */
function sleep(ms: number, signal?: AbortSignal) {
  return new Promise<boolean>((resolve) => {
    const wake = () => {
      clearTimeout(timer)
      signal?.removeEventListener("abort", wake)
      resolve(!signal?.aborted)
    }
    const timer = setTimeout(wake, signal?.aborted ? 0 : ms)
    signal?.addEventListener("abort", wake)
  })
}

async function attempt(request: Request, key: string, timeoutMs: number, signal?: AbortSignal): Promise<Outcome> {
  const timeout = new AbortController()
  const timer = setTimeout(() => timeout.abort(new Error(`no answer in ${timeoutMs} ms`)), timeoutMs)
  try {
    const response = await fetch(request.clone(), { signal: signal ? AbortSignal.any([signal, timeout.signal]) : timeout.signal })
    return judge(response, new Uint8Array(await response.arrayBuffer()), key)
  } catch (error) {
    return { error, again: true, unsure: true, waitMs: 0 }
  } finally {
    clearTimeout(timer)
  }
}

function judge({ status, headers }: Response, bytes: Uint8Array, key: string): Outcome {
  const reply = { status, bytes, get text() { return new TextDecoder().decode(bytes) } }
  if (status === 200 && headers.has("Content-Disposition")) {
    return { reply }
  }
  const [answer, waitMs] = [parse(reply.text), retryAfter(headers)]
  if (status < 200 || status >= 300) {
    const error = new Refusal(status, answer ?? {})
    const unsure = status === 408 || (status >= 500 && error.code !== "medusa_refused")
    return { error, again: unsure || status === 429 || error.code === "cart_busy", unsure, waitMs }
  } else if (!answer) {
    return { error: new Error("the answer is not Scrip's"), again: true, unsure: true, waitMs }
  } else if (status === 202 && answer.url) {
    return { error: new Error("the operation is still running"), again: true, unsure: true, waitMs }
  } else if (status === 202 && (answer.status as unknown) === "awaiting_approval") {
    return { error: new AwaitingApproval(answer.approval_id ?? "", key), again: false, unsure: false, waitMs }
  }
  return { reply }
}

function parse(text: string) {
  try {
    return JSON.parse(text) as (ConstructorParameters<typeof Refusal>[1] & { url?: string; approval_id?: string }) | null
  } catch {
    return null
  }
}

function retryAfter(headers: Headers) {
  const value = headers.get("Retry-After") ?? ""
  return /^\d+$/.test(value) ? Number(value) * 1000 : Math.max(Date.parse(value) - Date.now() || 0, 0)
}
