import type {
  AuthorizePaymentInput,
  AuthorizePaymentOutput,
  InitiatePaymentInput,
  ProviderWebhookPayload,
  WebhookActionResult,
} from "@medusajs/framework/types"
import { ModuleProvider, Modules } from "@medusajs/framework/utils"
import { SystemPaymentProvider } from "@medusajs/payment/dist/providers/system"

/** A payment provider whose bank is the test, which can decline a card, keep it waiting, or take the money before checkout. */
class Card extends SystemPaymentProvider {
  static identifier = "card"

  constructor(container: Record<string, unknown>) {
    super(container)
  }

  async initiatePayment(input: InitiatePaymentInput) {
    return { ...(await super.initiatePayment(input)), data: input.data }
  }

  async authorizePayment(input: AuthorizePaymentInput): Promise<AuthorizePaymentOutput> {
    const answer = await fetch(`${process.env.BANK_URL}/${input.data?.card as string}`)
    return { data: input.data, status: answer.ok ? "authorized" : "error" }
  }

  getWebhookActionAndData({ data }: ProviderWebhookPayload["payload"]) {
    return Promise.resolve({ action: "captured", data } as WebhookActionResult)
  }
}

export default ModuleProvider(Modules.PAYMENT, { services: [Card] })
