.PHONY: test-hledger

test-hledger: build ## Check the journal with the real hledger
	go test -count=1 -ldflags='-s -w' -tags hledger -run TestHledger ./e2e
