import assert from "node:assert/strict"
import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { after, before, describe, it } from "node:test"
import { chromium, type Browser, type Page } from "playwright-core"

import { openShop, type Shop } from "./shop"
import { Shopper } from "./shopper"
import { ADMIN, Stack } from "./stack"

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"]
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((dir) => names.map((name) => join(dir, name)))
  return process.env.CHROMIUM ?? onPath.find(existsSync) ?? assert.fail("Install Chromium, or set CHROMIUM to its path")
}

// Each test leaves a screenshot in the store's directory.
describe("the widgets in Medusa's admin", () => {
  const stack = new Stack()
  let shop: Shop, browser: Browser | undefined, page: Page

  before(async () => {
    const executablePath = findChromium()
    shop = await openShop(await stack.start({ withAdmin: true }))
    const args = ["--disable-background-networking", "--disable-quic", "--no-first-run", "--disable-component-update", "--disable-sync"]
    browser = await chromium.launch({ executablePath, args })
    page = await browser.newPage({ baseURL: shop.medusaUrl, viewport: { width: 1440, height: 1100 }, locale: "en-US" })
    page.setDefaultTimeout(90_000)
    await page.route((url) => url.origin !== shop.medusaUrl, (route) => route.abort())
    await page.goto("/app/login")
    await page.locator("[name=email]").fill(ADMIN.email)
    await page.locator("[name=password]").fill(ADMIN.password)
    await page.keyboard.press("Enter")
    await page.waitForURL("/app/orders")
  })
  after(() => Promise.all([browser?.close(), stack.stop()]))

  it("shows a customer's balance and last ten transactions, and adds and deducts", async () => {
    const ana = await Shopper.with(shop, 1000)
    for (let week = 1; week <= 9; week++) {
      await shop.post(`/admin/customers/${ana.id}/points`, { action: "add", points: 10, reason: `Review of the week ${week}` })
    }
    await page.goto(`/app/customers/${ana.id}`)
    const widget = page.getByRole("region", { name: "Coins" })
    const adjust = async (button: string, amount: string, reason: string) => {
      await widget.getByLabel("Amount").fill(amount)
      await widget.getByLabel("Reason").fill(reason)
      await widget.getByRole("button", { name: button }).click()
    }
    await widget.getByText("Balance 1,090").waitFor()
    await adjust("Add", "250", "Parcel came <late>")
    await widget.getByText("Balance 1,340").waitFor()
    await adjust("Deduct", "5000", "")
    await widget.getByRole("alert").getByText("1,340").waitFor()
    await adjust("Deduct", "40", "Counted twice")
    await widget.getByText("Balance 1,300").waitFor()

    const rows = await widget.locator("tbody tr").allInnerTexts()
    assert.equal(rows.length, 10)
    assert.match(rows[0], /Spend\s+Counted twice\s+−40/)
    assert.match(rows[1], /Earn\s+Parcel came <late>\s+\+250/)
    await ana.has(1300, 1300)
    await widget.screenshot({ path: join(stack.store, "customer.png") })
  })

  it("saves the coin prices of all of a product's variants together, or none", async () => {
    const shirt = await shop.product("Shirt", ["Small", "Medium", "Large"])
    const stored = async () => {
      type Config = { point_config: { payment_type: string; point_price: number | null } }
      const configs = await Promise.all(shirt.variants.map((id) => shop.storefront().client.fetch<Config>(`/store/variants/${id}/point-config`)))
      return configs.map(({ point_config }) => `${point_config.payment_type} ${point_config.point_price}`)
    }
    await page.goto(`/app/products/${shirt.id}`)
    const widget = page.getByRole("region", { name: "Coin prices" })
    for (const [variant, type] of [["Small", "Money or coins"], ["Large", "Coins only"]]) {
      await widget.getByLabel(`${variant}: paid with`).click()
      await page.getByRole("option", { name: type }).click()
    }
    await widget.getByLabel("Small: price in coins").fill("400")
    await widget.getByRole("button", { name: "Save" }).click()
    await widget.getByRole("alert").getByText("Large").waitFor()
    assert.deepEqual(await stored(), ["currency null", "currency null", "currency null"])

    await widget.getByLabel("Large: price in coins").fill("600")
    await widget.getByRole("button", { name: "Save" }).click()
    await page.getByText("Coin prices saved").waitFor()
    assert.deepEqual(await stored(), ["both 400", "currency null", "points 600"])
    await page.reload()
    assert.equal(await widget.getByLabel("Large: price in coins").inputValue(), "600")
    await widget.screenshot({ path: join(stack.store, "product.png") })
  })
})
