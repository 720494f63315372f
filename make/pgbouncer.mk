.PHONY: test-pgbouncer

test-pgbouncer: build ## Run the tests through PgBouncer in transaction mode. ARGS narrows them
	THROUGH_PGBOUNCER=1 go test -count=1 -timeout 30m -ldflags='-s -w' $(or $(ARGS),./...)
