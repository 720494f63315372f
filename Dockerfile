FROM golang:1.26.8 AS build
WORKDIR /src
COPY . .
ARG VERSION=dev
RUN --mount=type=cache,target=/go/pkg/mod --mount=type=cache,target=/root/.cache/go-build \
    CGO_ENABLED=0 go build -buildvcs=false \
    -ldflags="-s -w -X github.com/scrip-ledger/scrip/internal/app.Version=${VERSION}" -o /out/scrip ./cmd/scrip

# Alpine brings the root certificates, and a wget for the health check. The rest is in the binary.
FROM alpine:3.23.3
RUN adduser -D -H -u 10001 scrip
COPY --from=build /out/scrip /usr/local/bin/scrip
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
ENV SCRIP_LISTEN=:8080 SCRIP_METRICS_LISTEN=:9090
EXPOSE 8080 9090
# On the metrics port, which scrip worker serves too.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["wget", "-q", "-O", "/dev/null", "http://127.0.0.1:9090/readyz"]
ENTRYPOINT ["scrip"]
CMD ["serve"]
