.PHONY: cover

# Test support is left out, and so are the two packages that link the Temporal server.
SERVER := /devstack/temporal|/cmd/scrip-dev

cover: build ## Run the tests, and fail unless they cover 80% of the hand-written statements
	go test -count=1 -timeout 30m -ldflags='-s -w' -coverprofile=coverage.out \
		-coverpkg=$$(go list ./... | grep -Ev '$(SERVER)|/e2e|/testkit' | paste -sd, -) \
		$$(go list ./... | grep -Ev '$(SERVER)') >bin/cover.log || { cat bin/cover.log; exit 1; }
	@awk -f make/cover.awk coverage.out
