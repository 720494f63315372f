FUZZTIME ?= 30s

.PHONY: fuzz

# Left to itself, Go spends a minute shrinking each new input, which for a program is the whole run.
fuzz: ## Run every fuzz test for FUZZTIME
	@grep -r --include='*_test.go' -o '^func Fuzz[A-Za-z0-9_]*' . | while IFS=': ' read -r file _ name; do \
		go test -ldflags='-s -w' -run '^$$' -fuzz "^$$name\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 100x "$$(dirname "$$file")" || exit; \
	done
