# Every target compiles with the same flags, so that the Temporal server is compiled only once.
export GOFLAGS := -buildvcs=false -gcflags=all=-dwarf=false

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
LDFLAGS := -s -w -X github.com/scrip-ledger/scrip/internal/app.Version=$(VERSION)
DATA_DIR ?= .scrip
PORT ?= 8080
TOOLS := $(CURDIR)/.tools

.PHONY: dev build test lint generate clean help

dev: build ## Run everything, with demo data
	bin/scrip-dev --data-dir $(DATA_DIR) --port $(PORT) --demo

build: ## Write bin/scrip and bin/scrip-dev
	@test -x bin/scrip-dev || echo "The first build compiles the Temporal server. On two cores that can take seven minutes."
	go build -ldflags='$(LDFLAGS)' -o bin/ ./cmd/scrip ./cmd/scrip-dev

test: build ## Run the tests, on real PostgreSQL and Temporal
	go test -count=1 -timeout 20m -ldflags='-s -w' ./...

lint: $(TOOLS)/golangci-lint $(TOOLS)/workflowcheck $(TOOLS)/templ ## Check style, imports, determinism and generated files
	go mod tidy -diff
	go vet -tags browser,clients,hledger,xendit ./...
	$(TOOLS)/golangci-lint run
	$(TOOLS)/workflowcheck -config .workflowcheck.yaml ./workflows
	$(TOOLS)/templ fmt -fail api
	$(TOOLS)/templ generate -check -path api -log-level warn

generate: $(TOOLS)/templ ## Compile the templates, and list the error codes in the docs
	$(TOOLS)/templ fmt api
	$(TOOLS)/templ generate -path api -log-level warn
	go test ./internal/platform/refusal -run TestTheDocsListEveryCode -update

-include make/*.mk

clean: ## Remove what was built, and keep the data
	rm -rf bin dist coverage.out

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "%-18s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

$(TOOLS)/golangci-lint:
	GOBIN=$(TOOLS) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

$(TOOLS)/workflowcheck:
	GOBIN=$(TOOLS) go install go.temporal.io/sdk/contrib/tools/workflowcheck@v0.6.0

$(TOOLS)/templ:
	GOBIN=$(TOOLS) go install github.com/a-h/templ/cmd/templ@v0.3.1118
