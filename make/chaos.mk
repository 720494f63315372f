.PHONY: chaos chaos-short

chaos: build ## Kill every part under load, 54 times in 20,000 operations, and check the books
	go run -ldflags='-s -w' ./e2e/chaos $(ARGS)

chaos-short: build ## The same with each kind of fault once, for CI
	go run -ldflags='-s -w' ./e2e/chaos -operations 1500 -faults 6 -timeout 10m $(ARGS)
