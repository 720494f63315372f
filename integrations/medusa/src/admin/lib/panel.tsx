import { Alert, Container, Heading } from "@medusajs/ui"
import type { ReactNode } from "react"

type Props = { title: string; aside?: ReactNode; error?: Error | null; children?: ReactNode }

/** A section like those of Medusa's own detail pages. */
export function Panel({ title, aside, error, children }: Props) {
  return (
    <Container role="region" aria-label={title} className="divide-y overflow-hidden p-0">
      <div className="flex items-center justify-between px-6 py-4">
        <Heading level="h2">{title}</Heading>
        {aside}
      </div>
      {error && (
        <div className="px-6 py-4" role="alert">
          <Alert variant="error">{error.message}</Alert>
        </div>
      )}
      {children}
    </Container>
  )
}
