.PHONY: chaos chaos-short

CHAOS := go run -ldflags='-s -w' ./e2e/chaos

chaos: build $(TOOLS)/scrip-v0.1.0 ## Upgrade from v0.1.0 under load, then kill every part, 56 times in 20,000 operations, and check the books
	$(CHAOS) -from $(TOOLS)/scrip-v0.1.0 $(ARGS)

chaos-short: build ## The same with no upgrade, and each kind of fault once, for CI
	$(CHAOS) -operations 1500 -faults 7 -timeout 10m $(ARGS)

# The first release, from this repository's own history.
$(TOOLS)/scrip-v0.1.0:
	mkdir -p $@.source && git archive 75103da | tar -x -C $@.source
	go -C $@.source build -ldflags='-s -w' -o $@ ./cmd/scrip
	rm -r $@.source
