# Another platform compiles the Temporal server again, so only this machine's is built unless asked.
PLATFORMS ?= $(shell go env GOOS)/$(shell go env GOARCH)

.PHONY: dist install

dist: ## Write an archive to dist/ for each of PLATFORMS, such as "linux/amd64 darwin/arm64"
	rm -rf dist
	set -e; for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; name=scrip_$(VERSION)_$${os}_$$arch; \
		GOOS=$$os GOARCH=$$arch go build -ldflags='$(LDFLAGS)' -o dist/$$name/ ./cmd/scrip ./cmd/scrip-dev; \
		cp -R LICENSE README.md docs dist/$$name/; \
		tar -czf dist/$$name.tar.gz -C dist $$name; \
		rm -r dist/$$name; \
	done
	cd dist && $(if $(shell command -v sha256sum),sha256sum,shasum -a 256) *.tar.gz > SHA256SUMS

install: ## Put scrip and scrip-dev in GOBIN, which is ~/go/bin unless set
	go install -ldflags='$(LDFLAGS)' ./cmd/scrip ./cmd/scrip-dev
