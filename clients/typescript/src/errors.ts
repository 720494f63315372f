import type { components } from "./schema"

type Problem = components["schemas"]["Problem"]

/** Scrip's answer that it has not carried a request out. Decide by its code. One from a proxy has none. */
export class Refusal extends Error {
  override readonly name = "Refusal"
  readonly code: string
  /** The values that the message quotes. */
  readonly figures: Record<string, string>
  /** Each field that was wrong. */
  readonly errors: NonNullable<Problem["errors"]>
  readonly requestId?: string

  constructor(
    readonly status: number,
    problem: Partial<Problem> & { message?: string }
  ) {
    super(problem.detail ?? problem.message ?? `Scrip answered ${status}.`)
    this.code = problem.code ?? ""
    this.figures = problem.figures ?? {}
    this.errors = problem.errors ?? []
    this.requestId = problem.request_id
  }
}

/** A request, such as a sale or a refund over a limit, waits for a manager. Once they have decided, repeat it with this key for its answer. */
export class AwaitingApproval extends Error {
  override readonly name = "AwaitingApproval"

  constructor(
    readonly approvalId: string,
    readonly idempotencyKey: string
  ) {
    super(`The request waits for approval ${approvalId}.`)
  }
}

/**
 * Time ran out with no final answer. The request may have been carried out, or may yet be. Repeating it with this key is safe,
 * and gives its answer. The cause is what became of the last attempt.
 */
export class Unanswered extends Error {
  override readonly name = "Unanswered"

  constructor(
    readonly idempotencyKey: string,
    cause: unknown
  ) {
    super(`Scrip gave no final answer: ${String(cause)}`, { cause })
  }
}
