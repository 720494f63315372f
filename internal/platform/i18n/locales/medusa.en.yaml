refusal:
  cart_in_medusa: "This cart lives in Medusa. Change it and complete it there."
  medusa_in_use: "Some carts still hold value or are being completed in Medusa ({{.carts}}). Disconnect it when they have ended."
  medusa_refused: "Medusa answered {{.status}} to {{.call}}. Check its address, its keys and that the Scrip plugin is installed."
  medusa_plugin_outdated: "This store takes only coin prices. A chosen amount, and store credit, need a newer Scrip plugin in Medusa."
