.PHONY: test-pgbouncer test-pgbouncer-short

POOLED := THROUGH_PGBOUNCER=1 go test -count=1 -timeout 30m -ldflags='-s -w'

test-pgbouncer: build ## Run the tests through PgBouncer, in transaction mode
	$(POOLED) ./...

test-pgbouncer-short: build ## The same for the tests that lean most on sessions, for CI
	$(POOLED) ./internal/core/... ./internal/records/...
	$(POOLED) ./e2e -run 'TwoServers|SecretKeyIsChanged|Erasure|Export|Release|EachFormThat'
