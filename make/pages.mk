.PHONY: test-browser lint-scripts

test-browser: build $(TOOLS)/axe ## Drive the console and the wallet in Chromium
	go test -count=1 -timeout 20m -ldflags='-s -w' -tags browser ./e2e/browser

# The scripts are served as they are written, with their types in comments. Only the checks here need Node.
lint-scripts: $(TOOLS)/js ## Lint and type-check the pages' scripts
	$(TOOLS)/js/node_modules/.bin/tsc -p api/ui
	$(TOOLS)/js/node_modules/.bin/tsc -p api/ui/tsconfig.worker.json
	cd api/ui && NODE_PATH=$(TOOLS)/js/node_modules $(TOOLS)/js/node_modules/.bin/eslint --max-warnings 0 .

$(TOOLS)/axe:
	npm install --prefix $@ --no-audit --no-fund --ignore-scripts axe-core@4.10.3

$(TOOLS)/js:
	npm install --prefix $@ --no-audit --no-fund --ignore-scripts typescript@5.9.3 eslint@9.39.1 @eslint/js@9.39.1
