import type { CartDTO } from "@medusajs/framework/types"
import { defineConfig, MedusaError } from "@medusajs/framework/utils"

function validateCart(cart: CartDTO) {
  if (cart.metadata?.gift_wrap) {
    throw new MedusaError(MedusaError.Types.NOT_ALLOWED, "We are out of wrapping paper.")
  }
}

export default defineConfig({
  projectConfig: {
    databaseUrl: process.env.DATABASE_URL,
    cookieOptions: { secure: false },
    http: { storeCors: "", adminCors: "", authCors: "" },
  },
  admin: { disable: process.env.WITH_ADMIN !== "true" },
  modules: [{ resolve: "@medusajs/medusa/payment", options: { providers: [{ resolve: "./src/modules/card", id: "test" }] } }],
  plugins: [
    { resolve: "medusa-plugin-scrip", options: { url: process.env.SCRIP_URL, apiKey: process.env.SCRIP_API_KEY, checkSeconds: 8, validateCart } },
  ],
})
