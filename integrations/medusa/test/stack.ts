import { Client } from "@medusajs/framework/pg"
import { spawn, type ChildProcess } from "node:child_process"
import { randomUUID } from "node:crypto"
import { once } from "node:events"
import { cp, mkdir, mkdtemp, readFile, rm } from "node:fs/promises"
import { appendFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"

import { bank, eventually, freePort, wire } from "./network"

const PLUGIN = join(__dirname, "..")
const BIN = join(PLUGIN, "../../bin")
const MEDUSA = require.resolve("@medusajs/cli/cli.js")

/** The store is assembled here, below the node_modules that hold Medusa. Logs and screenshots stay after a run. */
export const STORE = join(PLUGIN, ".medusa/store")

export const ADMIN = { email: "admin@shop.example", password: randomUUID() }

type Ready = { api: string; database_url: string; secret_key: string }

const ended = (child: ChildProcess) => child.exitCode !== null || child.signalCode !== null

/** Real Scrip and real Medusa, on one private PostgreSQL, set up as docs/medusa.md says. */
export class Stack {
  private readonly children: ChildProcess[] = []
  // None of the developer's own databases, queues or keys.
  private readonly env = { PATH: process.env.PATH, HOME: process.env.HOME, TMPDIR: process.env.TMPDIR, MEDUSA_DISABLE_TELEMETRY: "true" }
  private dataDir?: string

  /** Building the admin takes longer than all the rest, so it is left out unless asked for. */
  async start({ withAdmin = false } = {}) {
    await rm(STORE, { recursive: true, force: true })
    await cp(join(__dirname, "store"), STORE, { recursive: true })
    const [scrip] = await Promise.all([this.startScrip(), this.installPlugin()])
    const port = await freePort()
    const medusaUrl = `http://127.0.0.1:${port}`
    const network = { toScrip: await wire(scrip.url), toMedusa: await wire(medusaUrl), bank: await bank() }
    const env = {
      NODE_ENV: "production",
      DATABASE_URL: await createDatabase(scrip.databaseUrl, "medusa"),
      JWT_SECRET: randomUUID(),
      COOKIE_SECRET: randomUUID(),
      SCRIP_URL: network.toScrip.url,
      SCRIP_API_KEY: scrip.manager.key,
      BANK_URL: network.bank.url,
      WITH_ADMIN: String(withAdmin),
    }
    const medusa = (...args: string[]) => this.run("medusa", env, process.execPath, MEDUSA, ...args)
    await Promise.all([
      medusa("db:migrate", "--skip-scripts").then(() => medusa("user", "--email", ADMIN.email, "--password", ADMIN.password)),
      withAdmin && medusa("build", "--admin-only").then(() => cp(join(STORE, ".medusa/admin"), join(STORE, "public/admin"), { recursive: true })),
    ])
    const server = this.spawn("medusa", env, process.execPath, MEDUSA, "start", "--host", "127.0.0.1", "--port", String(port))
    await server.until(() => fetch(`${medusaUrl}/health`))
    return { scrip, medusaUrl, ...network, killMedusa: () => stop(server.child, "SIGKILL") }
  }

  async stop() {
    for (const child of this.children.reverse()) {
      await stop(child, child.spawnfile === process.execPath ? "SIGKILL" : "SIGTERM") // Medusa is slow to go, and has no children.
    }
    if (this.dataDir) {
      await cp(join(this.dataDir, "scrip.log"), join(STORE, "scrip.log")).finally(() => rm(this.dataDir!, { recursive: true }))
    }
  }

  /** Installs the packed plugin, so that the tests see only what a shop would get. */
  private async installPlugin() {
    const target = join(STORE, "node_modules/medusa-plugin-scrip")
    const tarball = await this.run("npm", {}, "npm", "pack", "--silent", "--no-update-notifier", PLUGIN)
    await mkdir(target, { recursive: true })
    await this.run("npm", {}, "tar", "-xzf", tarball.trim(), "--strip-components=1", "-C", target)
  }

  private async startScrip() {
    this.dataDir = await mkdtemp(join(tmpdir(), "scrip-medusa-"))
    const readyFile = join(this.dataDir, "ready.json")
    const flags = ["--data-dir", this.dataDir, "--port", "0", "--ready-file", readyFile]
    const dev = this.spawn("scrip-dev", { SCRIP_WORKFLOW_WAIT: "25s" }, join(BIN, "scrip-dev"), ...flags)
    const ready = await dev.until(async () => JSON.parse(await readFile(readyFile, "utf8")) as Ready)
    const command = (...args: string[]) =>
      this.run("scrip-dev", { DATABASE_URL: ready.database_url, SCRIP_SECRET_KEY: ready.secret_key }, join(BIN, "scrip"), ...args)
    const business = JSON.parse(await command("business", "create", "Shop", "--preset", "shop")) as { id: string; owner_key: string }
    const manager = JSON.parse(await command("key", "create", "--business", business.id, "--role", "manager")) as { id: string; key: string }
    return { url: ready.api, databaseUrl: ready.database_url, ownerKey: business.owner_key, manager, command }
  }

  private spawn(log: string, env: object, command: string, ...args: string[]) {
    const child = spawn(command, args, { cwd: STORE, env: { ...this.env, ...env }, stdio: ["ignore", "pipe", "pipe"] })
    this.children.push(child)
    let output = ""
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk: Buffer) => {
        output += chunk.toString()
        appendFileSync(join(STORE, `${log}.log`), chunk)
      })
    }
    const failure = (cause?: unknown) => new Error(`${command} ${args.slice(0, 2).join(" ")} failed:\n${output.slice(-4000)}`, { cause })
    const until = <T>(ready: () => Promise<T>) => eventually(ready, () => ended(child)).catch((cause) => Promise.reject(failure(cause)))
    return { child, failure, until }
  }

  /** Runs a command to its end, and returns what it printed. */
  private async run(log: string, env: object, command: string, ...args: string[]) {
    const { child, failure } = this.spawn(log, env, command, ...args)
    let printed = ""
    child.stdout.on("data", (chunk: Buffer) => (printed += chunk.toString()))
    await once(child, "close")
    if (child.exitCode !== 0) {
      throw failure()
    }
    return printed
  }
}

async function stop(child: ChildProcess, signal: NodeJS.Signals) {
  if (child.pid && !ended(child)) {
    const overdue = setTimeout(() => child.kill("SIGKILL"), 30_000)
    child.kill(signal)
    await once(child, "exit")
    clearTimeout(overdue)
  }
}

async function createDatabase(serverUrl: string, name: string) {
  const client = new Client(serverUrl)
  await client.connect()
  await client.query(`CREATE DATABASE ${name}`).finally(() => client.end())
  return Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href
}
