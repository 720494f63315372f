TYPESCRIPT := clients/typescript
GENERATED := clients/go/types.gen.go clients/go/routes.gen.go $(TYPESCRIPT)/src/schema.ts
CLIENT_NPM := npm --prefix $(TYPESCRIPT) --no-update-notifier --silent

.PHONY: clients client-modules client-package lint-clients test-clients

clients: $(TOOLS)/oapi-codegen client-modules ## Generate the clients' types from the OpenAPI spec
	@mkdir -p bin
	go run -ldflags='-s -w' ./e2e/spec >bin/openapi.json
	go run ./clients/generate <bin/openapi.json
	$(TOOLS)/oapi-codegen -config clients/generate/oapi-codegen.yaml bin/openapi-go.json
	$(CLIENT_NPM) run generate

client-package: client-modules ## Write the TypeScript client to dist/
	$(CLIENT_NPM) run build
	mkdir -p dist && $(CLIENT_NPM) pack ./$(TYPESCRIPT) --pack-destination dist

lint-clients: $(TOOLS)/golangci-lint client-package ## Lint the clients, and check that their types are the spec's
	before=$$(cat $(GENERATED) | cksum) && $(MAKE) clients && \
		{ test "$$before" = "$$(cat $(GENERATED) | cksum)" || { echo "The clients were stale: commit what make clients wrote."; exit 1; }; }
	cd clients/go && go mod tidy -diff && $(TOOLS)/golangci-lint run
	$(CLIENT_NPM) run lint

test-clients: build client-package ## Test the clients, and install each in a project of its own
	go -C clients/go test -count=1 ./...
	$(CLIENT_NPM) test
	go test -count=1 -ldflags='-s -w' -tags clients -run Client ./e2e

client-modules:
	cmp -s $(TYPESCRIPT)/package-lock.json $(TYPESCRIPT)/node_modules/.installed-lock.json || \
		{ $(CLIENT_NPM) ci --ignore-scripts && cp $(TYPESCRIPT)/package-lock.json $(TYPESCRIPT)/node_modules/.installed-lock.json; }

$(TOOLS)/oapi-codegen:
	GOBIN=$(TOOLS) go install github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen@v2.9.0
