.PHONY: model

model: build ## Compare many more random sequences with the model than make test does
	go test -count=1 -timeout 0 -ldflags='-s -w' ./e2e/model -seeds 24 -steps 1000 $(ARGS)
