.PHONY: bench

bench: build ## Measure throughput, latency and growth beside baselines
	go run -ldflags='-s -w' ./e2e/bench $(ARGS)
