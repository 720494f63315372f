import { once } from "node:events"
import { createServer, request, type RequestListener } from "node:http"
import type { AddressInfo } from "node:net"
import { buffer } from "node:stream/consumers"
import { setTimeout } from "node:timers/promises"

/** Serves on a free port of loopback, without keeping the process alive. */
async function listen(handle?: RequestListener) {
  const server = createServer(handle).listen(0, "127.0.0.1").unref()
  server.on("connection", (socket) => socket.unref())
  await once(server, "listening")
  const { port } = server.address() as AddressInfo
  return { server, port, url: `http://127.0.0.1:${port}` }
}

export async function freePort() {
  const { server, port } = await listen()
  await once(server.close(), "close")
  return port
}

type Cut = { words: string[]; lost: number; stalls: boolean }

/** A proxy that can lose requests. */
export async function wire(target: string) {
  const cuts = new Set<Cut>()
  const { url } = await listen((req, res) => {
    void buffer(req).then((body) => {
      const cut = [...cuts].find(({ words }) => words.every((word) => `${req.url} ${body.toString()}`.includes(word)))
      if (cut) {
        cut.lost++
        return void (cut.stalls || res.destroy())
      }
      request(target + req.url, { method: req.method, headers: req.headers, agent: false }, (answer) => {
        answer.pipe(res.writeHead(answer.statusCode ?? 502, answer.headers))
      })
        .on("error", () => res.destroy())
        .end(body)
    })
  })
  function lose(words: string[], stalls: boolean) {
    const cut = { words, stalls, lost: 0, mend: () => void cuts.delete(cut) }
    cuts.add(cut)
    return cut
  }
  return {
    url,
    /** Drops the connection of each request whose path and body have all the words, until it is mended. */
    cut: (...words: string[]) => lose(words, false),
    /** The same, but leaves each waiting for an answer. */
    stall: (...words: string[]) => lose(words, true),
  }
}

/** Authorises every card but those that are given a verdict of their own. */
export async function bank() {
  const verdicts = new Map<string, () => Promise<boolean>>()
  const { url } = await listen((req, res) => {
    const verdict = verdicts.get(req.url?.slice(1) ?? "")?.() ?? Promise.resolve(true)
    void verdict.then((paid) => res.writeHead(paid ? 200 : 402).end())
  })
  return { url, verdicts }
}

/** Repeats an attempt until it does not throw. The deadline allows for two rounds of Scrip's janitor. */
export async function eventually<T>(attempt: () => T | Promise<T>, abandon?: (error: unknown) => boolean): Promise<T> {
  for (const deadline = Date.now() + 240_000; ; await setTimeout(250)) {
    try {
      return await attempt()
    } catch (error) {
      if (Date.now() > deadline || abandon?.(error)) {
        throw error
      }
    }
  }
}
