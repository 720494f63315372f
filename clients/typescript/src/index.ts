export { Scrip, type Answer, type Request, type Schemas } from "./client"
export { AwaitingApproval, Refusal, Unanswered } from "./errors"
export type { Call, Options, Reply } from "./send"
export { verifyWebhook } from "./webhook"
