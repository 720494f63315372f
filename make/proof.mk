# Experiments and fixtures. docs/testing.md and docs/performance.md describe them.
# ARGS passes flags on, as in: make bench ARGS='-only workflows -for 5s'

FUZZTIME ?= 30s
RELEASES := e2e/testdata/releases
RELEASE ?= next

.PHONY: model fuzz chaos chaos-short bench fixtures breaking cover

model: build ## Compare many more random sequences with the model than make test does
	go test -count=1 -timeout 0 -ldflags='-s -w' ./e2e/model -seeds 24 -steps 1000 $(ARGS)

# Left to itself, Go spends a minute shrinking each new input, which for a program is the whole run.
fuzz: ## Run every fuzz test for FUZZTIME
	@grep -r --include='*_test.go' -o '^func Fuzz[A-Za-z0-9_]*' . | while IFS=': ' read -r file _ name; do \
		go test -ldflags='-s -w' -run '^$$' -fuzz "^$$name\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 100x "$$(dirname "$$file")" || exit; \
	done

chaos: build ## Kill every part under load, 54 times in 20,000 operations, and check the books
	go run -ldflags='-s -w' ./e2e/chaos $(ARGS)

chaos-short: build ## The same with each kind of fault once, for CI
	go run -ldflags='-s -w' ./e2e/chaos -operations 1500 -faults 6 -timeout 10m $(ARGS)

bench: build ## Measure throughput, latency and growth beside baselines
	go run -ldflags='-s -w' ./e2e/bench $(ARGS)

fixtures: build ## Record what RELEASE leaves behind: workflow histories, a database and the OpenAPI spec
	rm -rf $(RELEASES)/$(RELEASE)
	go test -count=1 -ldflags='-s -w' ./e2e -run TestFixturesCanBeRecorded -record $(CURDIR)/$(RELEASES)/$(RELEASE)
	go run -ldflags='-s -w' ./e2e/spec >$(RELEASES)/$(RELEASE)/openapi.json

# Test support is left out, and so are the two packages that link the Temporal server.
SERVER := /devstack/temporal|/cmd/scrip-dev

cover: build ## Run the tests, and fail unless they cover 80% of the hand-written statements
	go test -count=1 -timeout 30m -ldflags='-s -w' -coverprofile=coverage.out \
		-coverpkg=$$(go list ./... | grep -Ev '$(SERVER)|/e2e|/testkit' | paste -sd, -) \
		$$(go list ./... | grep -Ev '$(SERVER)') >bin/cover.log || { cat bin/cover.log; exit 1; }
	@awk -f make/cover.awk coverage.out

lint: breaking

breaking: $(TOOLS)/oasdiff ## Check that the API breaks no client of any release
	@mkdir -p bin
	go run -ldflags='-s -w' ./e2e/spec >bin/openapi.json
	for spec in $(RELEASES)/*/openapi.json; do $(TOOLS)/oasdiff breaking --fail-on WARN $$spec bin/openapi.json || exit; done

$(TOOLS)/oasdiff:
	GOBIN=$(TOOLS) go install github.com/oasdiff/oasdiff@v1.39.0
