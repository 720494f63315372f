import { Client } from "@medusajs/framework/pg"
import assert from "node:assert/strict"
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

export const ADMIN = { email: "admin@shop.example", password: randomUUID() }

type Ready = { temporal: string; database_url: string; secret_key: string }

const ended = (child: ChildProcess) => child.exitCode !== null || child.signalCode !== null

/** Real Scrip and real Medusa, on one private PostgreSQL, set up as docs/medusa.md says. */
export class Stack {
  private readonly children: ChildProcess[] = []
  // None of the developer's own databases, queues or keys.
  private readonly env = { PATH: process.env.PATH, HOME: process.env.HOME, TMPDIR: process.env.TMPDIR, MEDUSA_DISABLE_TELEMETRY: "true" }
  private dataDir?: string

  /** The store is assembled here, below the node_modules that hold Medusa. Logs and screenshots stay after a run. */
  readonly store: string

  constructor(name = "store") {
    this.store = join(PLUGIN, ".medusa", name)
  }

  /** Building the admin takes longer than all the rest, so it is left out unless asked for. The plugin is a tarball, or else today's. */
  async start({ withAdmin = false, plugin = "" } = {}) {
    const { store } = this
    await rm(store, { recursive: true, force: true })
    await cp(join(__dirname, "store"), store, { recursive: true })
    const [scrip] = await Promise.all([this.startScrip(), this.installPlugin(plugin)])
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
    const migrate = () => medusa("db:migrate", "--skip-scripts")
    await Promise.all([
      migrate().then(() => medusa("user", "--email", ADMIN.email, "--password", ADMIN.password)),
      withAdmin && medusa("build", "--admin-only").then(() => cp(join(store, ".medusa/admin"), join(store, "public/admin"), { recursive: true })),
    ])
    const start = [MEDUSA, "start", "--host", "127.0.0.1", "--port", String(port)]
    const server = await this.serve(`${medusaUrl}/health`, () => this.spawn("medusa", env, process.execPath, ...start))
    const upgradePlugin = async () => {
      await server.kill()
      await this.installPlugin()
      await migrate()
      await server.start()
    }
    return { directory: store, scrip, medusaUrl, ...network, killMedusa: server.kill, upgradePlugin }
  }

  async stop() {
    for (const child of this.children.reverse()) {
      await stop(child, child.spawnfile === process.execPath ? "SIGKILL" : "SIGTERM") // Medusa is slow to go, and has no children.
    }
    if (this.dataDir) {
      await rm(this.dataDir, { recursive: true })
    }
  }

  /** Installs the packed plugin, so that the tests see only what a shop would get. */
  private async installPlugin(tarball?: string) {
    const target = join(this.store, "node_modules/medusa-plugin-scrip")
    tarball ||= (await this.run("npm", {}, "npm", "pack", "--silent", "--no-update-notifier", PLUGIN)).trim()
    await rm(target, { recursive: true, force: true })
    await mkdir(target, { recursive: true })
    await this.run("npm", {}, "tar", "-xzf", tarball, "--strip-components=1", "-C", target)
  }

  /** Scrip has a process of its own, so that it can be killed while PostgreSQL goes on serving Medusa. */
  private async startScrip() {
    this.dataDir = await mkdtemp(join(tmpdir(), "scrip-medusa-"))
    const readyFile = join(this.dataDir, "ready.json")
    const flags = ["--data-dir", this.dataDir, "--port", "0", "--ready-file", readyFile, "--no-service"]
    const dev = this.spawn("scrip-dev", {}, join(BIN, "scrip-dev"), ...flags)
    const ready = await dev.until(async () => JSON.parse(await readFile(readyFile, "utf8")) as Ready)
    const address = `127.0.0.1:${await freePort()}`
    const env = {
      DATABASE_URL: ready.database_url,
      SCRIP_SECRET_KEY: ready.secret_key,
      TEMPORAL_ADDRESS: ready.temporal,
      SCRIP_LISTEN: address,
      SCRIP_WORKFLOW_WAIT: "25s",
      SCRIP_ALLOW_PRIVATE_URLS: "true",
    }
    const command = (...args: string[]) => this.run("scrip", env, join(BIN, "scrip"), ...args)
    const business = JSON.parse(await command("business", "create", "Shop", "--preset", "shop")) as { id: string; owner_key: string }
    const manager = JSON.parse(await command("key", "create", "--business", business.id, "--role", "manager")) as { id: string; key: string }
    const server = await this.serve(`http://${address}/readyz`, () => this.spawn("scrip", env, join(BIN, "scrip"), "serve"))
    return { url: `http://${address}`, databaseUrl: ready.database_url, ownerKey: business.owner_key, manager, command, ...server }
  }

  /** Starts a server that can be killed, and started again. */
  private async serve(healthUrl: string, launch: () => ReturnType<Stack["spawn"]>) {
    let running: ReturnType<typeof launch>
    const start = () => (running = launch()).until(async () => assert.ok((await fetch(healthUrl)).ok))
    await start()
    return { start, kill: () => stop(running.child, "SIGKILL") }
  }

  private spawn(log: string, env: object, command: string, ...args: string[]) {
    const child = spawn(command, args, { cwd: this.store, env: { ...this.env, ...env }, stdio: ["ignore", "pipe", "pipe"] })
    this.children.push(child)
    let output = ""
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk: Buffer) => {
        output += chunk.toString()
        appendFileSync(join(this.store, `${log}.log`), chunk)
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
