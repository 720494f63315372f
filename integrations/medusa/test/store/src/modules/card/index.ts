import type { AuthorizePaymentInput, AuthorizePaymentOutput, InitiatePaymentInput } from "@medusajs/framework/types"
import { ModuleProvider, Modules } from "@medusajs/framework/utils"
import { SystemPaymentProvider } from "@medusajs/payment/dist/providers/system"

/** A payment provider whose bank is the test, which can decline a card or keep it waiting. */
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
}

export default ModuleProvider(Modules.PAYMENT, { services: [Card] })
