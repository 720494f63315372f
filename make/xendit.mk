.PHONY: test-xendit

FAKE_XENDIT := e2e/internal/fakexendit

test-xendit: $(TOOLS)/js $(TOOLS)/xendit ## Check the fake Xendit with Xendit's own SDK, which needs Node.js
	NODE_PATH=$(TOOLS)/js/node_modules $(TOOLS)/js/node_modules/.bin/eslint --max-warnings 0 --config api/ui/eslint.config.cjs $(FAKE_XENDIT)
	NODE_PATH=$(TOOLS)/xendit/node_modules go test -count=1 -tags xendit ./$(FAKE_XENDIT)

$(TOOLS)/xendit:
	npm install --prefix $@ --no-audit --no-fund --ignore-scripts xendit-node@7.0.0
