# What a release leaves behind, and the check that later versions keep to it.
RELEASES := e2e/testdata/releases
RELEASE ?= next

.PHONY: fixtures breaking

fixtures: build ## Record what RELEASE leaves behind: workflow histories, a database and the OpenAPI spec
	@test $(RELEASE) = next -o ! -e $(RELEASES)/$(RELEASE) || { echo "$(RELEASE) is released, and is never recorded again."; exit 1; }
	rm -rf $(RELEASES)/$(RELEASE)
	go test -count=1 -ldflags='-s -w' ./e2e -run TestFixturesCanBeRecorded -record $(CURDIR)/$(RELEASES)/$(RELEASE)
	go run -ldflags='-s -w' ./e2e/spec >$(RELEASES)/$(RELEASE)/openapi.json
	test $(RELEASE) = next || go test -count=1 -ldflags='-s -w' ./e2e -run TestEveryNameThatAReleaseExported -keep-exported

lint: breaking

breaking: $(TOOLS)/oasdiff ## Check that the API breaks no client of any release
	@mkdir -p bin
	go run -ldflags='-s -w' ./e2e/spec >bin/openapi.json
	for spec in $(RELEASES)/*/openapi.json; do $(TOOLS)/oasdiff breaking --fail-on WARN --err-ignore e2e/testdata/opt-in.txt $$spec bin/openapi.json || exit; done

$(TOOLS)/oasdiff:
	GOBIN=$(TOOLS) go install github.com/oasdiff/oasdiff@v1.39.0
