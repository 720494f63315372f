# Only these targets need Node.js.
PLUGIN := integrations/medusa
INSTALLED := $(PLUGIN)/node_modules/.installed-lock.json
NPM := MEDUSA_DISABLE_TELEMETRY=true npm --prefix $(PLUGIN) --no-update-notifier

.PHONY: medusa-modules medusa-plugin lint-medusa test-medusa test-medusa-admin

medusa-plugin: medusa-modules ## Write the Medusa plugin to dist/
	$(NPM) run build
	mkdir -p dist && $(NPM) pack --silent ./$(PLUGIN) --pack-destination dist

lint-medusa: medusa-modules ## Lint and type-check the Medusa plugin
	$(NPM) run lint

test-medusa: build medusa-plugin ## Test the plugin in a real Medusa store
	$(NPM) test

test-medusa-admin: build medusa-plugin ## Build Medusa's admin, and test the plugin's widgets in Chromium
	$(NPM) run test:admin

# Installing takes minutes, so it goes by the lock file's content, and not by a time that any checkout changes.
medusa-modules: client-package
	cmp -s $(PLUGIN)/package-lock.json $(INSTALLED) || { $(NPM) ci --ignore-scripts --loglevel error && cp $(PLUGIN)/package-lock.json $(INSTALLED); }
