import { defineMiddlewares, type MedusaNextFunction, type MedusaRequest, type MedusaResponse } from "@medusajs/framework/http"

import { report } from "../lib/report"

/** Medusa has no event for a guest's order that passes to a customer. */
function reportTransfer(req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction) {
  const orderId = req.params.id
  res.on("finish", () => void (res.statusCode === 200 && report(req.scope, orderId)))
  next()
}

export default defineMiddlewares([
  { matcher: "/admin/scrip/coins-only", methods: ["PUT"], bodyParser: { sizeLimit: "16mb" } },
  { matcher: "/store/orders/:id/transfer/accept", methods: ["POST"], middlewares: [reportTransfer] },
])
